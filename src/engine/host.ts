// What a host such as the playground needs beyond the public API. Not part of the package's exports.
import { hasMethod, SOURCE } from './core/adapters.ts';
import { INFINITE, ONE_SHOT, type Traits } from './core/traits.ts';

export { isKeyValuePair } from './collections/key-value-pair.ts';
export { setBufferLimit } from './core/buffer-limit.ts';

function traitsOf(value: unknown): Traits | undefined {
  return (value as { [SOURCE]?: { traits: Traits } } | undefined)?.[SOURCE]?.traits;
}

/** Whether a value is a query, sync or async, that is certain never to end. */
export function isKnownInfinite(value: unknown): boolean {
  return Boolean((traitsOf(value) ?? 0) & INFINITE);
}

/** Whether reading a value uses it up: an iterator or a stream, or a query that reads from one. */
export function isOneShot(value: unknown): boolean {
  const traits = traitsOf(value);
  if (traits !== undefined) return Boolean(traits & ONE_SHOT);
  const isIterable = hasMethod(value, Symbol.iterator) || hasMethod(value, Symbol.asyncIterator);
  return (isIterable && hasMethod(value, 'next')) || hasMethod(value, 'getReader');
}
