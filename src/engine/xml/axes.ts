// Tree traversals. As in .NET they copy nothing, so they see changes that are made along the way.
import { invalidOperation } from '../core/failures.ts';
import { type Enumerable, from } from '../index.ts';
import type { XContainer } from './container.ts';
import type { XElement } from './element.ts';
import { isElement } from './kinds.ts';
import { XName } from './names.ts';
import type { XNode } from './node.ts';

/** Removing the current node ends the walk, as it does in .NET. */
export function* siblingsFrom(first: XNode | undefined, end?: XNode): Generator<XNode> {
  for (let node = first; node && node !== end; node = node.after) yield node;
}

export function* ancestorsFrom(first: XElement | undefined): Generator<XElement> {
  for (let element = first; element; element = element.parent) yield element;
}

export function* nodesUnder(root: XContainer, includesRoot = false): Generator<XNode> {
  if (includesRoot) yield root;
  for (let node = root.first; node; node = following(node, root)) yield node;
}

function following(current: XNode, root: XContainer): XNode | undefined {
  if (isElement(current) && current.first) return current.first;
  for (let node = current; node !== root; node = node.owner) {
    if (node.after) return node.after;
    if (!node.owner) {
      throw invalidOperation(
        'A node was removed while its descendants were being enumerated.',
        'Call remove() on the whole query, or loop over a copy: add toArray().',
      );
    }
  }
  return undefined;
}

/** The test for an optional name, which is checked at the call. */
export function named(name: string | XName | undefined): (item: { name: XName }) => boolean {
  if (name === undefined) return () => true;
  const wanted = XName.get(name);
  return item => item.name === wanted;
}

export function elementsOf(
  walk: () => Iterable<XNode>,
  name: string | XName | undefined,
): Enumerable<XElement> {
  const isWanted = named(name);
  return from(walk).where((node): node is XElement => isElement(node) && isWanted(node));
}
