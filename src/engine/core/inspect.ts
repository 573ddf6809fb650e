import { hasMethod, sourceKey } from './adapters.ts';
import { infiniteTrait, oneShotTrait, type Traits } from './traits.ts';

function traitsOf(value: unknown): Traits | undefined {
  return (value as { [sourceKey]?: { traits: Traits } } | undefined)?.[sourceKey]?.traits;
}

/** Whether a value is a query, sync or async, that is certain never to end. */
export function isKnownInfinite(value: unknown): boolean {
  return Boolean((traitsOf(value) ?? 0) & infiniteTrait);
}

/** Whether reading a value uses it up: an iterator or a stream, or a query that reads from one. */
export function isOneShot(value: unknown): boolean {
  const traits = traitsOf(value);
  if (traits !== undefined) return Boolean(traits & oneShotTrait);
  const isIterable = hasMethod(value, Symbol.iterator) || hasMethod(value, Symbol.asyncIterator);
  return (isIterable && hasMethod(value, 'next')) || hasMethod(value, 'getReader');
}
