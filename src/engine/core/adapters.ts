// Turns the values that users pass as sequences into sources.
import { ArraySource } from './array-source.ts';
import { hasMethod } from './checks.ts';
import { defer, fromCollection, generate } from './create-source.ts';
import { badArgument, invalidOperation } from './failures.ts';
import { Source } from './source.ts';
import { noTraits, oneShot } from './traits.ts';

/** The property under which an `Enumerable` or an `AsyncEnumerable` keeps its source. */
export const sourceKey: unique symbol = Symbol('source');

/** The source of a query, sync or async. Any other value has none. */
export function ownSourceOf(value: unknown): unknown {
  return (value as { [sourceKey]?: unknown } | undefined)?.[sourceKey];
}

const started = new WeakSet<object>();

/** Throws if the iterator was read before: a second pass would silently find nothing. */
export function markStarted<I extends object>(iterator: I): I {
  if (started.has(iterator)) {
    throw invalidOperation(
      'This iterator is used up. To run a query twice, pass the generator function itself.',
      'Use from(numbers), not from(numbers()), or keep the elements with toArray().',
    );
  }
  started.add(iterator);
  return iterator;
}

/** The source of whatever a user passed as the argument called `name`. Reads nothing. */
export function sourceOf(value: unknown, name = 'source'): Source {
  if (value instanceof ArraySource || value instanceof Source) return value;
  if (Array.isArray(value)) return new ArraySource(value);
  const own = ownSourceOf(value);
  // This leaves out the source of an async query, which has only an async iterator.
  if (hasMethod(own, Symbol.iterator)) return own as Source;
  if (hasMethod(value, Symbol.iterator)) return fromIterable(value as Iterable<unknown>);
  if (hasMethod(value, Symbol.asyncIterator) || hasMethod(value, 'then')) {
    throw badArgument(value, name, 'asynchronous data to fromAsync, or await it first');
  }
  if (hasMethod(value, 'next')) {
    return generate(() => markStarted(value as Iterator<unknown>), oneShot);
  }
  if (typeof value === 'function') return defer(() => sourceOf(value(), name), noTraits);
  throw badArgument(value, name, 'an iterable, such as an array or Object.entries(x)');
}

function fromIterable(iterable: Iterable<unknown>): Source {
  const iterate = (): Iterator<unknown> => {
    const iterator = iterable[Symbol.iterator]();
    return Object.is(iterator, iterable) ? markStarted(iterator) : iterator;
  };
  if (iterable instanceof Set || iterable instanceof Map) {
    return fromCollection(iterate, () => iterable.size);
  }
  if (isTypedArray(iterable)) return fromCollection(iterate, () => iterable.length);
  return generate(iterate, hasMethod(iterable, 'next') ? oneShot : noTraits);
}

function isTypedArray(
  iterable: Iterable<unknown>,
): iterable is Iterable<unknown> & ArrayLike<unknown> {
  return ArrayBuffer.isView(iterable);
}
