import { hasMethod } from '../core/checks.ts';
import { badArgument, invalidOperation, typeName } from '../core/failures.ts';
import type { ComparerObject, Comparison } from '../types.ts';

export type Compare = Comparison<unknown>;

/** English on every machine, so that a query has one answer wherever it runs. */
export function compareText(a: string, b: string): number {
  return a.localeCompare(b, 'en');
}

function compareNumbers(a: number, b: number): number {
  if (a < b) return -1;
  if (a > b) return 1;
  if (Number.isNaN(a)) return Number.isNaN(b) ? 0 : -1;
  return Number.isNaN(b) ? 1 : 0;
}

export function isNumeric(value: unknown): value is number | bigint {
  return typeof value === 'number' || typeof value === 'bigint';
}

/** Null and undefined come first, then NaN, then the values. */
export function compareValues(a: unknown, b: unknown): number {
  if (a === b) return 0;
  if (isNumeric(a) && isNumeric(b)) return compareNumbers(a as number, b as number);
  if (typeof a === 'string' && typeof b === 'string') return compareText(a, b);
  if (a == null) return b == null ? 0 : -1;
  if (b == null) return 1;
  if (Number.isNaN(a)) return -1;
  if (Number.isNaN(b)) return 1;
  if (typeof a === 'boolean' && typeof b === 'boolean') return a ? 1 : -1;
  if (hasMethod(a, 'compareTo')) {
    return checkOrder((a as { compareTo(other: unknown): number }).compareTo(b), a, b);
  }
  if (a instanceof Date && b instanceof Date) return compareNumbers(a.getTime(), b.getTime());
  if (Array.isArray(a) && Array.isArray(b)) return compareArrays(a, b);
  throw invalidOperation(
    `Failed to compare ${typeName(a)} with ${typeName(b)}. ` +
      'Select a key such as a number or a string, or pass a comparer.',
    'To sort by two keys, use orderBy and thenBy.',
  );
}

function compareArrays(a: unknown[], b: unknown[]): number {
  for (let index = 0; index < a.length && index < b.length; index++) {
    const order = compareValues(a[index], b[index]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

/** A comparer that answers true, false or NaN would leave the data silently unsorted. */
function checkOrder(order: unknown, a: unknown, b: unknown): number {
  if (isNumeric(order) && !Number.isNaN(order)) return Number(order);
  // The usual `(a, b) => a - b` gives NaN for two equal infinities, which is no fault of its own.
  if (Object.is(a, b)) return 0;
  throw invalidOperation(
    `A comparer must return a number, but it returned ${String(order)}.`,
    'Return less than 0 if a comes first: (a, b) => a - b.',
  );
}

export function comparisonOf(comparer: unknown): Compare {
  if (comparer == null) return compareValues;
  if (typeof comparer === 'function') return (a, b) => checkOrder(comparer(a, b), a, b);
  if (hasMethod(comparer, 'compare')) {
    return (a, b) => checkOrder((comparer as ComparerObject<unknown>).compare(a, b), a, b);
  }
  throw badArgument(comparer, 'comparer', '(a, b) => number, or an object with compare(a, b)');
}
