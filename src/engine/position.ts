import { checkAtLeast, checkCount, isObject } from './core/checks.ts';

/** A position counted from the end of a sequence: C#'s `^n`. `fromEnd` makes one. */
export interface IndexFromEnd {
  /** 1 is the last element; 0 is just past it. */
  readonly fromEnd: number;
}

/** Part of a sequence: C#'s `start..end`. */
export interface IndexRange {
  /** The position of the first element; by default the beginning. */
  readonly start?: number | IndexFromEnd;
  /** The position just past the last element; by default the end. */
  readonly end?: number | IndexFromEnd;
}

/**
 * A position counted from the end, for `elementAt` and `take`: `fromEnd(1)` is C#'s `^1`.
 * @throws `ArgumentOutOfRangeError` if `value` is negative.
 * @example
 * ```ts
 * from(['a', 'b', 'c']).elementAt(fromEnd(1)); // => 'c'
 * ```
 */
export function fromEnd(value: number): IndexFromEnd {
  checkAtLeast(value, 0, 'value');
  return { fromEnd: value };
}

export function isFromEnd(index: unknown): index is IndexFromEnd {
  return isObject(index) && 'fromEnd' in index;
}

export function checkIndex(index: number | IndexFromEnd, name: string): void {
  if (isFromEnd(index)) checkAtLeast(index.fromEnd, 0, name);
  else checkCount(index, name);
}

/** Where `index` falls in a sequence of `count` elements, clamped to it. */
export function offsetOf(index: number | IndexFromEnd, count: number): number {
  return Math.min(count, Math.max(0, isFromEnd(index) ? count - index.fromEnd : index));
}
