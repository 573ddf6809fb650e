import { type Compare, compareValues } from './comparison.ts';
import { radixSort } from './radix-sort.ts';

/** One level of a sort: the key of every element, and how to order those keys. */
export interface Column {
  readonly keys: readonly unknown[];
  readonly compare: Compare;
  readonly descending: boolean;
}

/** Orders two indexes. No two tie, since the earlier wins: that is what makes the sort stable. */
type Order = (a: number, b: number) => number;

/** Below this many elements, a radix sort costs more to set up than it saves. */
const RADIX_THRESHOLD = 200;

/** The indexes of the elements that a stable sort puts from `start` up to `end`. */
export function sortedIndexes(columns: Column[], start: number, end: number): ArrayLike<number> {
  if (start >= end) return [];
  const count = columns[0].keys.length;
  const indexes = new Uint32Array(count);
  for (let index = 0; index < count; index++) indexes[index] = index;
  if (
    end - start >= Math.max(RADIX_THRESHOLD, count / 4) &&
    columns.every(column => column.compare === compareValues)
  ) {
    const sorted = radixSort(indexes, columns);
    if (sorted) return sorted.subarray(start, end);
  }
  const order = orderOf(columns);
  // The first cut reads every element, so it is the one that leaves less for the second.
  if (end < count - start) {
    cut(indexes, end, order);
    cut(indexes.subarray(0, end), start, order);
  } else {
    cut(indexes, start, order);
    cut(indexes.subarray(start), end - start, order);
  }
  return Array.from(indexes.subarray(start, end)).sort(order);
}

function orderOf(columns: Column[]): Order {
  return columns.reduceRight<Order>(
    (breakTie, { keys, compare, descending }) =>
      (a, b) =>
        (descending ? compare(keys[b], keys[a]) : compare(keys[a], keys[b])) || breakTie(a, b),
    (a, b) => a - b,
  );
}

/** Moves the `size` least indexes to the front, in no order: a quickselect. */
function cut(indexes: Uint32Array, size: number, order: Order): void {
  let low = 0;
  let high = indexes.length;
  while (low < size && size < high) {
    swap(indexes, choosePivot(indexes, low, high, size, order), high - 1);
    const pivot = indexes[high - 1];
    let boundary = low;
    for (let place = low; place < high - 1; place++) {
      if (order(indexes[place], pivot) < 0) swap(indexes, place, boundary++);
    }
    swap(indexes, boundary, high - 1);
    if (boundary < size) low = boundary + 1;
    else high = boundary;
  }
}

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

/**
 * After Floyd and Rivest: a sorted sample shows which element lies just past `target`, on the side
 * of the middle, so that one partition discards nearly all of the larger side. Steps of the golden
 * ratio spread the sample evenly without falling in with a pattern in the data.
 */
function choosePivot(
  indexes: Uint32Array,
  low: number,
  high: number,
  target: number,
  order: Order,
): number {
  const span = high - low;
  const sample = Array.from(
    { length: Math.ceil(Math.sqrt(span) / 2) },
    (_, step) => low + Math.floor((((step + 1) * GOLDEN_RATIO) % 1) * span),
  ).sort((a, b) => order(indexes[a], indexes[b]));
  const rank = ((target - low) / span) * sample.length;
  const rest = sample.length - rank;
  const nudged = rank < rest ? rank + Math.sqrt(rank) : rank - Math.sqrt(rest);
  return sample[Math.min(sample.length - 1, Math.max(0, Math.floor(nudged)))];
}

function swap(indexes: Uint32Array, a: number, b: number): void {
  const held = indexes[a];
  indexes[a] = indexes[b];
  indexes[b] = held;
}
