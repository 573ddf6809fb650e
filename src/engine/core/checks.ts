import type { EqualityComparer } from '../types.ts';
import { badArgument, outOfRange } from './failures.ts';

/** A user's function. Its types are checked by the public overloads, and unknown from there on. */
export type Callback<R = unknown> = (...args: unknown[]) => R;

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

export function hasMethod(value: unknown, key: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | undefined)?.[key] === 'function';
}

export function checkFunction<R = unknown>(value: unknown, name: string): Callback<R> {
  if (typeof value !== 'function') throw badArgument(value, name, 'a function, such as x => …');
  return value as Callback<R>;
}

export function optionalFunction(value: unknown, name: string): Callback | undefined {
  return value === undefined ? undefined : checkFunction(value, name);
}

/** Accepts whole numbers and the infinities, which stand for "all" and "none". */
export function checkCount(value: unknown, name: string): asserts value is number {
  if (typeof value !== 'number') throw badArgument(value, name, 'a whole number');
  if (Math.trunc(value) !== value) {
    throw outOfRange(name, `Pass a whole number, not ${value}. Use Math.floor.`);
  }
}

export function checkAtLeast(value: unknown, least: number, name: string): void {
  checkCount(value, name);
  if (value < least || value === Infinity) {
    throw outOfRange(name, `Pass a whole number of at least ${least}, not ${value}.`);
  }
}

/** A user's equality comparer, or `undefined` for the default equality. */
export type Equality = EqualityComparer<unknown> | undefined;

export function checkEquality(comparer: unknown): Equality {
  if (comparer == null) return undefined;
  if (definesEquality(comparer)) return comparer as Equality;
  throw badArgument(comparer, 'comparer', 'an object with equals(a, b) and hashCode(value)');
}

/** Whether a value has `equals` and `hashCode`, as a comparer does, and a user's class may. */
export function definesEquality(value: object): boolean {
  const { equals, hashCode } = value as Partial<EqualityComparer<unknown>>;
  return typeof equals === 'function' && typeof hashCode === 'function';
}

/** Reads the end of an argument list of the form `(…, selector?, comparer?)`. */
export function selectorAndEquality(
  [first, second]: unknown[],
  name: string,
): [Callback | undefined, Equality] {
  return second === undefined && isObject(first)
    ? [undefined, checkEquality(first)]
    : [optionalFunction(first, name), checkEquality(second)];
}
