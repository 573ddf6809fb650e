// Array.Sort is not stable, and a program can print its order of ties. So this makes the same
// comparisons and swaps as .NET's introspective sort.
import { exception, FatalError } from '../../core/failures.ts';
import { toException } from '../../core/throwing.ts';
import type { Value } from '../../core/type-spec.ts';
import type { Comparison } from './comparers.ts';

const maxInsertionSortLength = 16;

/** Sorts `length` keys from `start`, and moves `companions` along with them. */
export function introsort(
  keys: Value[],
  start: number,
  length: number,
  compare: Comparison,
  companions?: Value[],
): void {
  function swap(a: number, b: number): void {
    [keys[a], keys[b]] = [keys[b], keys[a]];
    if (companions) [companions[a], companions[b]] = [companions[b], companions[a]];
  }

  function order(a: number, b: number): void {
    if (compare(keys[a], keys[b]) > 0) swap(a, b);
  }

  function insertionSort(low: number, high: number): void {
    for (let next = low + 1; next <= high; next++) {
      for (let at = next; at > low && compare(keys[at], keys[at - 1]) < 0; at--) swap(at, at - 1);
    }
  }

  function heapSort(low: number, size: number): void {
    // The heap counts from 1.
    const offset = low - 1;
    function siftDown(parent: number, last: number): void {
      for (let child = 2 * parent; child <= last; parent = child, child *= 2) {
        if (child < last && compare(keys[offset + child], keys[offset + child + 1]) < 0) child++;
        if (compare(keys[offset + parent], keys[offset + child]) >= 0) return;
        swap(offset + parent, offset + child);
      }
    }
    for (let parent = size >> 1; parent >= 1; parent--) siftDown(parent, size);
    for (let last = size; last > 1; last--) {
      swap(low, offset + last);
      siftDown(1, last - 1);
    }
  }

  function partition(low: number, high: number): number {
    const middle = low + ((high - low) >> 1);
    order(low, middle);
    order(low, high);
    order(middle, high);
    const pivot = keys[middle];
    swap(middle, high - 1);
    let [left, right] = [low, high - 1];
    while (left < right) {
      while (compare(keys[++left], pivot) < 0) if (left >= high) throw inconsistent();
      while (compare(pivot, keys[--right]) < 0) if (right <= low) throw inconsistent();
      if (left < right) swap(left, right);
    }
    swap(left, high - 1);
    return left;
  }

  function sort(low: number, high: number, depthLeft: number): void {
    while (high - low >= maxInsertionSortLength) {
      if (depthLeft-- === 0) return heapSort(low, high - low + 1);
      const pivot = partition(low, high);
      sort(pivot + 1, high, depthLeft);
      high = pivot - 1;
    }
    if (high - low > 2) return insertionSort(low, high);
    if (high > low) order(low, low + 1);
    if (high - low < 2) return;
    order(low, high);
    order(low + 1, high);
  }

  let isInconsistent = false;
  function inconsistent(): Error {
    isInconsistent = true;
    return exception(
      'ArgumentException',
      'Unable to sort because the IComparer.Compare() method returns inconsistent results.',
    );
  }

  try {
    sort(start, start + length - 1, 2 * (32 - Math.clz32(length)));
  } catch (thrown) {
    const error = toException(thrown);
    if (isInconsistent || error instanceof FatalError) throw error;
    throw exception(
      'InvalidOperationException',
      'Failed to compare two elements in the array.',
      error,
    );
  }
}

/** The index of `value`, or the complement of where it would go. */
export function binarySearch(
  items: readonly Value[],
  value: Value,
  compare: Comparison,
  start = 0,
  length = items.length,
): number {
  let [low, high] = [start, start + length - 1];
  while (low <= high) {
    const middle = low + ((high - low) >> 1);
    const order = compare(items[middle], value);
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return ~low;
}
