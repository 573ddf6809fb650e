// .NET words the same mistake in several ways, and a program may print any of them.
import { Box } from '../../core/boxing.ts';
import { argumentOutOfRange } from '../../core/failures.ts';
import { intType, uintType } from '../numbers/types.ts';

function mustBe(value: number, paramName: string, requirement: string): Error {
  const error = argumentOutOfRange(paramName, `${paramName} ('${value}') must be ${requirement}.`);
  return Object.assign(error, {
    ActualValue: new Box(value < 2 ** 31 ? intType : uintType, value),
  });
}

export function checkNonNegative(value: number, paramName: string): void {
  if (value < 0) throw mustBe(value, paramName, 'a non-negative value');
}

export function checkAtMost(value: number, limit: number, paramName: string): void {
  if (value > limit) throw mustBe(value, paramName, `less than or equal to '${limit}'`);
}

const outsideCollection = (paramName: string, relation: string): Error =>
  argumentOutOfRange(
    paramName,
    `Index was out of range. Must be non-negative and ${relation} the size of the collection.`,
  );

/** A position may be just after the last element. */
export function checkPosition(position: number, length: number, paramName: string): void {
  if (position < 0 || position > length)
    throw outsideCollection(paramName, 'less than or equal to');
}

export function checkElementIndex(index: number, length: number, paramName: string): void {
  if (index < 0 || index >= length) throw outsideCollection(paramName, 'less than');
}

export function checkCount(count: number, available: number): void {
  if (count >= 0 && count <= available) return;
  throw argumentOutOfRange(
    'count',
    'Count must be positive and count must refer to a location within the string/array/collection.',
  );
}

export function checkSubstring(text: string, startIndex: number, length: number): void {
  checkNonNegative(startIndex, 'startIndex');
  if (startIndex > text.length) {
    throw argumentOutOfRange('startIndex', 'startIndex cannot be larger than length of string.');
  }
  checkNonNegative(length, 'length');
  if (startIndex + length > text.length) {
    const message = 'Index and length must refer to a location within the string.';
    throw argumentOutOfRange('length', message);
  }
}
