import { type Callback, checkFunction } from '../core/checks.ts';
import { type Compare, comparisonOf } from './comparison.ts';

export type SortDirection = 'ascending' | 'descending';

/** One `orderBy` or `thenBy`. */
export interface SortLevel {
  readonly keySelector: Callback;
  readonly compare: Compare;
  readonly direction: SortDirection;
}

export function sortLevel(
  keySelector: unknown,
  comparer: unknown,
  direction: SortDirection,
): SortLevel {
  return {
    keySelector: checkFunction(keySelector, 'keySelector'),
    compare: comparisonOf(comparer),
    direction,
  };
}

/** A level, with the key that it selected from each element. */
export interface SortKeys {
  readonly level: SortLevel;
  readonly keys: readonly unknown[] | Float64Array;
}

/** Compares two elements, given by index. */
export type IndexComparison = (a: number, b: number) => number;

/** Compares by each level in turn. A tie goes to the lower index, which makes a sort stable. */
export function compareByKeys(levels: readonly SortKeys[]): IndexComparison {
  let comparison: IndexComparison = (a, b) => a - b;
  for (const { level, keys } of levels.toReversed()) {
    const { compare, direction } = level;
    const breakTie = comparison;
    comparison =
      direction === 'ascending'
        ? (a, b) => compare(keys[a], keys[b]) || breakTie(a, b)
        : (a, b) => compare(keys[b], keys[a]) || breakTie(a, b);
  }
  return comparison;
}
