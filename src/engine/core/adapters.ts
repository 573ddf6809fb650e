import { badArgument, collectionModified, invalidOperation } from './failures.ts';
import { type Count, type Cursor, END, type End, Source } from './source.ts';
import { ONE_SHOT, type Traits } from './traits.ts';

/** The key under which a sequence class, sync or async, shows the engine its source. */
export const SOURCE: unique symbol = Symbol('source');

class ArrayCursor<T> implements Cursor<T> {
  readonly #items: readonly T[];
  readonly #length: number;
  #index = 0;

  constructor(items: readonly T[]) {
    this.#items = items;
    this.#length = items.length;
  }

  next(): T | End {
    if (this.#items.length !== this.#length) throw collectionModified();
    return this.#index < this.#length ? this.#items[this.#index++] : END;
  }

  close(): void {}
}

class IteratorCursor<T> implements Cursor<T> {
  readonly #iterator: Iterator<T>;
  #done = false;

  constructor(iterator: Iterator<T>) {
    this.#iterator = iterator;
  }

  next(): T | End {
    const result = this.#iterator.next();
    if (!result.done) return result.value;
    this.#done = true;
    return END;
  }

  close(): void {
    if (this.#done) return;
    this.#done = true;
    this.#iterator.return?.();
  }
}

export function fromArray<T>(items: readonly T[]): Source<T> {
  return new Source(
    () => new ArrayCursor(items),
    0,
    () => items.length,
    { kind: 'scan', items },
  );
}

export const EMPTY: Source<never> = fromArray([]);

/** For operators too rarely hot to deserve a cursor of their own. */
export function generate<T>(run: () => Iterator<T>, traits: Traits, count?: Count): Source<T> {
  return new Source(() => new IteratorCursor(run()), traits, count);
}

export function fromCollection<T>(run: () => Iterator<T>, count: Count): Source<T> {
  return new Source(() => new IteratorCursor(run()), 0, count, { kind: 'counted' });
}

export function hasMethod(value: unknown, key: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | undefined)?.[key] === 'function';
}

const started = new WeakSet<object>();

/** A second pass over an iterator would silently find nothing, so it is refused. */
export function claim<I extends object>(iterator: I): I {
  if (started.has(iterator)) {
    throw invalidOperation(
      'This iterator is used up. To run a query twice, pass the generator function itself.',
      'Write from(numbers), not from(numbers()), or keep the elements with toArray().',
    );
  }
  started.add(iterator);
  return iterator;
}

/** The source of whatever a user passed as the sequence called `name`. Reads nothing. */
export function sourceOf(value: unknown, name: string): Source {
  if (value instanceof Source) return value;
  if (Array.isArray(value)) return fromArray(value);
  const own = (value as { [SOURCE]?: unknown } | undefined)?.[SOURCE];
  if (own instanceof Source) return own;
  if (hasMethod(value, Symbol.iterator)) return fromIterable(value as Iterable<unknown>);
  if (hasMethod(value, Symbol.asyncIterator) || hasMethod(value, 'then')) {
    throw badArgument(value, name, 'asynchronous data to fromAsync, or await it first');
  }
  if (hasMethod(value, 'next')) return generate(() => claim(value as Iterator<unknown>), ONE_SHOT);
  if (typeof value === 'function') return new Source(() => sourceOf(value(), name).open(), 0);
  throw badArgument(value, name, 'an array or other iterable; for an object, Object.entries(x)');
}

function fromIterable(iterable: Iterable<unknown>): Source {
  const run = (): Iterator<unknown> => {
    const iterator = iterable[Symbol.iterator]();
    return Object.is(iterator, iterable) ? claim(iterator) : iterator;
  };
  if (iterable instanceof Set || iterable instanceof Map) {
    return fromCollection(run, () => iterable.size);
  }
  if (ArrayBuffer.isView(iterable)) {
    return fromCollection(run, () => (iterable as Uint8Array).length);
  }
  return generate(run, hasMethod(iterable, 'next') ? ONE_SHOT : 0);
}

/** Opens a user's sequence, sparing an array the cost of a source. */
export function openSequence(value: unknown, name: string): Cursor {
  return Array.isArray(value) ? new ArrayCursor(value) : sourceOf(value, name).open();
}
