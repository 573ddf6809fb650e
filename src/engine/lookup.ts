import { type KeyIndex, keyIndex } from './collections/key-index.ts';
import { sourceOf } from './core/adapters.ts';
import { checkEquality } from './core/checks.ts';
import { duplicateKey } from './core/failures.ts';
import { toArray } from './core/fold.ts';
import { Enumerable } from './enumerable.ts';
import type { Grouping } from './grouping.ts';
import type { EqualityComparer } from './types.ts';

const noElements = Enumerable.empty();

/**
 * Groupings that can be found by key: .NET's `ILookup`. `toLookup` makes one.
 * @example
 * ```ts
 * const byLength = from(['fig', 'kiwi', 'yam']).toLookup(word => word.length);
 * [byLength.get(3).toArray(), byLength.get(9).toArray()]; // => [['fig', 'yam'], []]
 * ```
 */
export class Lookup<out TKey, out T> extends Enumerable<Grouping<TKey, T>> {
  readonly #groupings: Grouping<TKey, T>[];
  readonly #index: KeyIndex;

  constructor(groupings: Iterable<Grouping<TKey, T>>, comparer?: EqualityComparer<TKey>) {
    const list = toArray(sourceOf(groupings, 'groupings')) as Grouping<TKey, T>[];
    super(list);
    this.#groupings = list;
    this.#index = keyIndex(checkEquality(comparer));
    list.forEach(({ key }, id) => {
      if (this.#index.add(key) !== id) throw duplicateKey(key);
    });
  }

  /** The number of keys. */
  get size(): number {
    return this.count();
  }

  /** The elements that have this key, or an empty sequence: C#'s `lookup[key]`. */
  get(key: TKey): Enumerable<T> {
    const id = this.#index.find(key);
    return id === undefined ? noElements : this.#groupings[id];
  }

  /** Whether any element has this key: C#'s `lookup.Contains(key)`. */
  has(key: TKey): boolean {
    return this.#index.find(key) !== undefined;
  }
}
