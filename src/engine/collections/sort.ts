import type { SortKeys } from './comparison.ts';
import { radixSort, suitsRadix } from './radix-sort.ts';

/** Orders two indexes. No two tie, since the earlier wins: that is what makes a sort stable. */
export type Order = (a: number, b: number) => number;

export function orderOf(columns: SortKeys[]): Order {
  return columns.reduceRight<Order>(
    (breakTie, { keys, compare, descending }) =>
      (a, b) =>
        (descending ? compare(keys[b], keys[a]) : compare(keys[a], keys[b])) || breakTie(a, b),
    (a, b) => a - b,
  );
}

/** Below this many elements, a radix sort costs more to set up than it saves. */
const radixThreshold = 200;

/** The elements in the order of their keys. */
export function sortByKeys(items: readonly unknown[], columns: SortKeys[]): unknown[] {
  if (items.length >= radixThreshold && columns.every(suitsRadix)) return radixSort(items, columns);
  return [...items.keys()].sort(orderOf(columns)).map(index => items[index]);
}
