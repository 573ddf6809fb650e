// The searches that `List<T>` and `Array` share.
import { argumentOutOfRange, checkNotNull } from '../../core/failures.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import { checkPosition } from './checks.ts';

export type Predicate = (element: Value) => boolean;

export function findIndex(
  items: readonly Value[],
  match: Predicate | null,
  start = 0,
  count = items.length - start,
): number {
  checkPosition(start, items.length, 'startIndex');
  if (count < 0 || count > items.length - start) {
    throw argumentOutOfRange(
      'count',
      'Count must be positive and count must refer to a location within the string/array/collection.',
    );
  }
  const test = checkNotNull(match, 'match');
  for (let index = start; index < start + count; index++) if (test(items[index])) return index;
  return -1;
}

export function findLastIndex(items: readonly Value[], match: Predicate | null): number {
  const test = checkNotNull(match, 'match');
  return items.findLastIndex(element => test(element));
}

export function findAll(items: readonly Value[], match: Predicate | null): Value[] {
  const test = checkNotNull(match, 'match');
  return items.filter(element => test(element));
}

export function trueForAll(items: readonly Value[], match: Predicate | null): boolean {
  const test = checkNotNull(match, 'match');
  return items.every(element => test(element));
}

export const elementOrDefault = (
  type: RuntimeType,
  items: readonly Value[],
  index: number,
): Value => (index < 0 ? type.defaultValue() : items[index]);

export function indexOf(
  type: RuntimeType,
  items: readonly Value[],
  value: Value,
  start?: number,
  count?: number,
): number {
  if (start === undefined && type.equalsNatively && !Number.isNaN(value))
    return items.indexOf(value);
  return findIndex(items, element => type.equals(element, value), start, count);
}

export const lastIndexOf = (type: RuntimeType, items: readonly Value[], value: Value): number =>
  findLastIndex(items, element => type.equals(element, value));

export function reverse(items: Value[], start: number, count: number): void {
  for (let [low, high] = [start, start + count - 1]; low < high; low++, high--) {
    [items[low], items[high]] = [items[high], items[low]];
  }
}
