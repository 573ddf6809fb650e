import { ownSourceOf } from './adapters.ts';
import { hasMethod } from './checks.ts';
import type { Traits } from './traits.ts';

function traitsOf(value: unknown): Traits | undefined {
  return (ownSourceOf(value) as { traits: Traits } | undefined)?.traits;
}

/** Whether a value is a query, sync or async, that is certain never to end. */
export function isKnownInfinite(value: unknown): boolean {
  return traitsOf(value)?.isInfinite ?? false;
}

/** Whether reading a value uses it up: an iterator or a stream, or a query that reads from one. */
export function isOneShot(value: unknown): boolean {
  const traits = traitsOf(value);
  if (traits) return traits.isOneShot;
  const isIterable = hasMethod(value, Symbol.iterator) || hasMethod(value, Symbol.asyncIterator);
  return (isIterable && hasMethod(value, 'next')) || hasMethod(value, 'getReader');
}
