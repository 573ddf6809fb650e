import { Enumerable } from './enumerable.ts';

/**
 * Elements that share a key: .NET's `IGrouping`. It is a sequence, so every operator works on it.
 * @example
 * ```ts
 * const group = from(['fig', 'kiwi', 'yam']).groupBy(word => word.length).first();
 * [group.key, group.toArray()]; // => [3, ['fig', 'yam']]
 * ```
 */
export class Grouping<out TKey, out T> extends Enumerable<T> {
  /** The key that the elements share. */
  declare readonly key: TKey;

  constructor(key: TKey, elements: Iterable<T>) {
    super(elements);
    this.key = key;
  }
}
