import { type Entries, createEntries } from './collections/entries.ts';
import { sourceOf } from './core/adapters.ts';
import { checkFunction } from './core/checks.ts';
import { fromCollection } from './core/create-source.ts';
import { KeyedCollection } from './keyed-collection.ts';
import type { EqualityComparer } from './types.ts';

/**
 * A `Set` that compares elements as LINQ does, so plain objects, arrays and dates are equal by
 * value. It is also a sequence, with every operator.
 * @example
 * ```ts
 * new HashSet([[1, 2], [1, 2], [2, 1]]).size; // => 2
 * ```
 */
export class HashSet<T> extends KeyedCollection<
  T,
  'contains' | 'forEach' | typeof Symbol.iterator
> {
  readonly #entries: Entries<T, undefined>;

  constructor(elements?: Iterable<T> | null, comparer?: EqualityComparer<T>) {
    super(
      fromCollection(
        () => this.values(),
        () => this.size,
      ),
    );
    this.#entries = createEntries(comparer);
    for (const element of sourceOf(elements ?? [], 'elements')) this.add(element as T);
  }

  /** The number of elements. */
  get size(): number {
    return this.#entries.inOrder.size;
  }

  get [Symbol.toStringTag](): string {
    return 'HashSet';
  }

  /** Adds an element, unless an equal one is present. */
  add(element: T): this {
    this.#entries.set(element, undefined);
    return this;
  }

  /** Whether an equal element is present. */
  has(element: T): boolean {
    return this.#entries.find(element) !== undefined;
  }

  /** Whether an equal element is present, by the set's own comparer unless another is given. */
  contains(value: T, comparer?: EqualityComparer<T>): boolean {
    return comparer ? this.asEnumerable().contains(value, comparer) : this.has(value);
  }

  /** Removes an element, and returns whether it was present. */
  delete(element: T): boolean {
    return this.#entries.delete(element);
  }

  /** Removes every element. */
  clear(): void {
    this.#entries.clear();
  }

  /** The elements, in the order in which they were added. */
  values(): SetIterator<T> {
    return this.#entries.read(entry => entry.key);
  }

  /** The same as `values`, as in a `Set`. */
  keys(): SetIterator<T> {
    return this.values();
  }

  /** Each element paired with itself, as in a `Set`. */
  entries(): SetIterator<[T, T]> {
    return this.#entries.read(({ key }): [T, T] => [key, key]);
  }

  /** The same as `values`. */
  [Symbol.iterator](): SetIterator<T> {
    return this.values();
  }

  /** Calls `action` with each element, as a `Set` does. */
  forEach(action: (element: T, again: T, set: this) => void, thisArg?: unknown): void {
    checkFunction(action, 'action');
    for (const element of this) action.call(thisArg, element, element, this);
  }
}
