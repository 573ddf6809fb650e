import { hasMethod } from '../core/checks.ts';
import { from } from '../index.ts';
import { checkDepth } from './errors.ts';
import { XObject } from './object.ts';
import type { XContent, XValue } from './types.ts';
import { textOf } from './values.ts';

/** One piece of content: a node, an attribute or text. */
export type Item = XObject | string;

/** Runs every query in the content first, because a query may read the tree that is about to change. */
export function flatten(content: readonly XContent[], items: Item[] = [], depth = 0): Item[] {
  checkDepth(depth);
  for (const item of content) {
    if (item == null) continue;
    if (typeof item === 'string' || item instanceof XObject) items.push(item);
    else if (isSequence(item)) flatten(from(item).toArray(), items, depth + 1);
    else items.push(textOf(item, 'content'));
  }
  return items;
}

function isSequence(item: XValue | Iterable<XContent>): item is Iterable<XContent> {
  return hasMethod(item, Symbol.iterator);
}
