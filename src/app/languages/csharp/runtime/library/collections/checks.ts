import {
  argumentOutOfRange,
  badArgument,
  exception,
  invalidOperation,
} from '../../core/failures.ts';

export const collectionModified = (): Error =>
  invalidOperation('Collection was modified; enumeration operation may not execute.');

export const readOnly = (): Error => exception('NotSupportedException', 'Collection is read-only.');

export function checkNonNegative(value: number, paramName: string): void {
  if (value < 0) throw argumentOutOfRange(paramName, 'Non-negative number required.');
}

export function checkListIndex(index: number, count: number): number {
  if (index >= 0 && index < count) return index;
  throw argumentOutOfRange(
    'index',
    'Index was out of range. Must be non-negative and less than the size of the collection.',
  );
}

/** For a place where an element could be put, which includes the end. */
export function checkPosition(index: number, count: number, paramName = 'index'): void {
  if (index >= 0 && index <= count) return;
  throw argumentOutOfRange(
    paramName,
    'Index was out of range. Must be non-negative and less than or equal to the size of the collection.',
  );
}

export function checkSegment(
  index: number,
  count: number,
  length: number,
  countName = 'count',
): void {
  checkNonNegative(index, 'index');
  checkNonNegative(count, countName);
  if (length - index >= count) return;
  throw badArgument(
    'Offset and length were out of bounds for the array or count is greater than the number of elements from index to the end of the source collection.',
  );
}
