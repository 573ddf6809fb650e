import type { KeyValuePair } from '../types.ts';

function key(this: unknown[]): unknown {
  return this[0];
}

function value(this: unknown[]): unknown {
  return this[1];
}

const accessors = { key: { get: key }, value: { get: value } };

/** A true array, not a subclass, so that it equals a plain tuple wherever it is compared. */
export function keyValuePair<K, V>(first: K, second: V): KeyValuePair<K, V> {
  return Object.defineProperties([first, second], accessors) as KeyValuePair<K, V>;
}

/** Whether a value is a pair from a `Dictionary`, `countBy` or `aggregateBy`. */
export function isKeyValuePair(pair: unknown): pair is KeyValuePair<unknown, unknown> {
  return Array.isArray(pair) && Object.getOwnPropertyDescriptor(pair, 'key')?.get === key;
}
