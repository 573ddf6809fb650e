import { badArgument, invalidOperation } from './failures.ts';
import { pushTo } from './fold.ts';
import { ArraySource } from './array-source.ts';
import { type Count, type Cursor, endOfSequence, Source } from './source.ts';
import { oneShotTrait, type Traits } from './traits.ts';

/** The key under which a sequence class, sync or async, shows the engine its source. */
export const sourceKey: unique symbol = Symbol();

function iteratorCursor<T>(iterator: Iterator<T>): Cursor<T> {
  let isDone: boolean | undefined;
  return {
    next() {
      const step = iterator.next();
      isDone = step.done;
      return isDone ? endOfSequence : step.value;
    },
    close() {
      if (isDone) return;
      isDone = true;
      iterator.return?.();
    },
  };
}

export const empty: Source = new ArraySource([]);

/** For operators too rarely hot to deserve a cursor of their own. */
export function generate<T>(run: () => Iterator<T>, traits: Traits, count?: Count): Source<T> {
  return new Source(() => iteratorCursor(run()), traits, count);
}

/** A source that `build` makes anew for every pass, so that each has its own state. */
export function defer(build: () => Source, traits: Traits, count?: Count): Source {
  return new Source(() => build().open(), traits, count, {
    kind: 'push',
    pushTo: consumer => pushTo(build(), consumer),
  });
}

export function counted<T>(open: () => Cursor<T>, count: Count): Source<T> {
  return new Source(open, 0, count, { kind: 'counted' });
}

export function fromCollection<T>(run: () => Iterator<T>, count: Count): Source<T> {
  return counted(() => iteratorCursor(run()), count);
}

export function hasMethod(value: unknown, key: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | undefined)?.[key] === 'function';
}

const started = new WeakSet<object>();

/** A second pass over an iterator would silently find nothing, so it is refused. */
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

/** The source of whatever a user passed as the sequence called `name`. Reads nothing. */
export function sourceOf(value: unknown, name = 'source'): Source {
  if (value instanceof ArraySource || value instanceof Source) return value;
  if (Array.isArray(value)) return new ArraySource(value);
  const own = (value as { [sourceKey]?: unknown } | undefined)?.[sourceKey];
  // An async sequence shows a source too, but one that cannot be iterated so.
  if (hasMethod(own, Symbol.iterator)) return own as Source;
  if (hasMethod(value, Symbol.iterator)) return fromIterable(value as Iterable<unknown>);
  if (hasMethod(value, Symbol.asyncIterator) || hasMethod(value, 'then')) {
    throw badArgument(value, name, 'asynchronous data to fromAsync, or await it first');
  }
  if (hasMethod(value, 'next'))
    return generate(() => markStarted(value as Iterator<unknown>), oneShotTrait);
  if (typeof value === 'function') return new Source(() => sourceOf(value(), name).open(), 0);
  throw badArgument(value, name, 'an iterable, such as an array or Object.entries(x)');
}

type Sized = { size?: number; length?: number };

function fromIterable(iterable: Iterable<unknown>): Source {
  const run = (): Iterator<unknown> => {
    const iterator = iterable[Symbol.iterator]();
    return Object.is(iterator, iterable) ? markStarted(iterator) : iterator;
  };
  if (iterable instanceof Set || iterable instanceof Map || ArrayBuffer.isView(iterable)) {
    return fromCollection(run, () => (iterable as Sized).size ?? (iterable as Sized).length);
  }
  return generate(run, hasMethod(iterable, 'next') ? oneShotTrait : 0);
}
