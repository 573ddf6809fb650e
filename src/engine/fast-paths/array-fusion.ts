// Merges a `where` and a `select` over an array into the array's own source, so that neither needs
// a cursor.
// Without it, `where`, `select`, `sum` takes 1.5× as long.
import { arrayOf, ArraySource } from '../core/array-source.ts';
import type { Callback } from '../core/checks.ts';
import type { Source } from '../core/source.ts';

export function tryFuseWhere(source: Source, predicate: Callback): Source | undefined {
  const items = arrayOf(source);
  return items && new ArraySource(items, predicate, undefined, (source as ArraySource).owner);
}

export function tryFuseSelect(source: Source, selector: Callback): Source | undefined {
  if (!(source instanceof ArraySource) || source.select) return undefined;
  return new ArraySource(source.items, source.where, selector, source.owner);
}
