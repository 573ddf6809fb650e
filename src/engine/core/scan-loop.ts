import type { Callback } from './checks.ts';
import { collectionModified } from './failures.ts';
import type { Consumer, Sink } from './source.ts';
import { specialize } from './specialize.ts';

/** From this length on, an array repays the compiling of a loop for the query's own callbacks. */
export const longArrayLength = 50_000;

export const identity = (item: unknown): unknown => item;

/** Filters and projects an array into `consumer`. */
export function scan(
  items: readonly unknown[],
  { predicate, selector, elementSelector, add }: Consumer,
  where?: Callback,
  select?: Callback,
): void {
  const own =
    items.length < longArrayLength
      ? loop
      : specialize(loop, [where, select, predicate, selector, elementSelector, add]);
  own(
    items,
    where,
    select,
    predicate,
    selector,
    elementSelector,
    add,
    identity,
    collectionModified,
  );
}

/**
 * Shaped for the compiler. It compares with `undefined`, which is cheaper than a test for truth. And
 * it calls `same` where it could use the element: the compiler drops a call that has never run, but
 * keeps a bare branch, and would box each selected number to merge the two.
 */
function loop(
  items: readonly unknown[],
  where: Callback | undefined,
  select: Callback | undefined,
  predicate: Callback | undefined,
  selector: Callback | undefined,
  elementSelector: Callback | undefined,
  add: Sink,
  same: Callback,
  modified: () => Error,
): void {
  const { length } = items;
  for (let index = 0, kept = 0; index < length; index++) {
    const stored = items[index];
    if (where === undefined || where(stored, index)) {
      const item = select === undefined ? same(stored) : select(stored, kept++);
      if (predicate === undefined || predicate(item)) {
        const value = selector === undefined ? same(item) : selector(item);
        const element = elementSelector === undefined ? same(item) : elementSelector(item);
        if (add(value, element) === true) return;
      }
    }
    if (items.length !== length) throw modified();
  }
}
