import type { Compare } from './comparison.ts';

/** One level of a sort: the key of every element, and how to order those keys. */
export interface Column {
  readonly keys: readonly unknown[];
  readonly compare: Compare;
  readonly descending: boolean;
}

/** The indexes of the elements that a stable sort puts from `start` up to `end`. */
export function sortedIndexes(columns: Column[], start: number, end: number): ArrayLike<number> {
  return [...columns[0].keys.keys()]
    .sort((a, b) => {
      for (const { keys, compare, descending } of columns) {
        const order = compare(keys[a], keys[b]);
        if (order !== 0) return descending ? -order : order;
      }
      return 0;
    })
    .slice(start, end);
}
