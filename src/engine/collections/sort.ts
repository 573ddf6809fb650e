import { tryRadixSort } from '../fast-paths/radix-sort.ts';
import { compareByKeys, type SortKeys } from './sort-order.ts';

/** The elements in the order of their keys. Elements with equal keys keep their order. */
export function sortByKeys(items: readonly unknown[], levels: readonly SortKeys[]): unknown[] {
  return tryRadixSort(items, levels) ?? comparisonSort(items, levels);
}

function comparisonSort(items: readonly unknown[], levels: readonly SortKeys[]): unknown[] {
  return [...items.keys()].sort(compareByKeys(levels)).map(index => items[index]);
}
