import { type Entries, createEntries } from './collections/entries.ts';
import { keyValuePair } from './collections/key-value-pair.ts';
import { sourceOf } from './core/adapters.ts';
import { checkFunction } from './core/checks.ts';
import { fromCollection } from './core/create-source.ts';
import { nullKey } from './core/failures.ts';
import { KeyedCollection } from './keyed-collection.ts';
import type { EqualityComparer, KeyValuePair } from './types.ts';

/**
 * A `Map` that compares keys as LINQ does, so plain objects, arrays and dates are equal by value.
 * It is also a sequence of key-value pairs, with every operator.
 * @example
 * ```ts
 * const board = new Dictionary([[{ x: 1, y: 2 }, 'rook']]);
 * board.get({ x: 1, y: 2 }); // => 'rook'
 * ```
 */
export class Dictionary<K, V> extends KeyedCollection<
  KeyValuePair<K, V>,
  'forEach' | typeof Symbol.iterator
> {
  readonly #entries: Entries<K, V>;

  constructor(pairs?: Iterable<readonly [K, V]> | null, comparer?: EqualityComparer<K>) {
    super(
      fromCollection(
        () => this.entries(),
        () => this.size,
      ),
    );
    this.#entries = createEntries(comparer);
    for (const pair of sourceOf(pairs ?? [], 'pairs')) this.set(...(pair as [K, V]));
  }

  /** The number of keys. */
  get size(): number {
    return this.#entries.inOrder.size;
  }

  get [Symbol.toStringTag](): string {
    return 'Dictionary';
  }

  /** The value of a key, or `undefined` if it is absent. C#'s `dictionary[key]` would throw. */
  get(key: K): V | undefined {
    return this.#entries.find(key)?.value;
  }

  /** Whether the key is present: C#'s `ContainsKey`. */
  has(key: K): boolean {
    return this.#entries.find(key) !== undefined;
  }

  /**
   * Adds a key or replaces its value: C#'s `dictionary[key] = value`.
   * @throws `ArgumentNullError` if the key is null or undefined.
   */
  set(key: K, value: V): this {
    if (key == null) throw nullKey();
    this.#entries.set(key, value);
    return this;
  }

  /** Removes a key, and returns whether it was present. */
  delete(key: K): boolean {
    return this.#entries.delete(key);
  }

  /** Removes every key. */
  clear(): void {
    this.#entries.clear();
  }

  /** The keys, in the order in which they were added. */
  keys(): MapIterator<K> {
    return this.#entries.read(entry => entry.key);
  }

  /** The values, in the order of their keys. */
  values(): MapIterator<V> {
    return this.#entries.read(entry => entry.value);
  }

  /** The key-value pairs, in the order of their keys. */
  entries(): MapIterator<KeyValuePair<K, V>> {
    return this.#entries.read(({ key, value }) => keyValuePair(key, value));
  }

  /** The same as `entries`. */
  [Symbol.iterator](): MapIterator<KeyValuePair<K, V>> {
    return this.entries();
  }

  /** Calls `action` with each value and its key, as a `Map` does. */
  forEach(action: (value: V, key: K, dictionary: this) => void, thisArg?: unknown): void {
    checkFunction(action, 'action');
    for (const [key, value] of this) action.call(thisArg, value, key, this);
  }
}
