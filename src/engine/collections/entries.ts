import { checkBuffer } from '../core/buffer-limit.ts';
import { checkEquality, type Equality } from '../core/checks.ts';
import { collectionModified } from '../core/failures.ts';
import { KeyMap } from './key-map.ts';

export interface Entry<K, V> {
  readonly key: K;
  value: V;
}

/** What a `Dictionary` or a `HashSet` holds: entries found by key and kept in order of insertion. */
export class Entries<K, V> {
  readonly #equality: Equality;
  readonly #inOrder = new Set<Entry<K, V>>();
  #byKey: KeyMap<Entry<K, V>>;
  #additions = 0;

  constructor(comparer: unknown) {
    this.#equality = checkEquality(comparer);
    this.#byKey = new KeyMap(this.#equality);
  }

  get size(): number {
    return this.#inOrder.size;
  }

  find(key: K): Entry<K, V> | undefined {
    return this.#byKey.get(key);
  }

  set(key: K, value: V): void {
    this.#byKey.obtain(key, () => {
      checkBuffer(this.size + 1);
      const entry = { key, value };
      this.#inOrder.add(entry);
      this.#additions++;
      return entry;
    }).value = value;
  }

  delete(key: K): boolean {
    const entry = this.find(key);
    this.#byKey.delete(key);
    return entry !== undefined && this.#inOrder.delete(entry);
  }

  clear(): void {
    this.#inOrder.clear();
    this.#byKey = new KeyMap(this.#equality);
  }

  /** As in .NET, entries may be changed or removed during a pass, but not added. */
  *read<R>(project: (entry: Entry<K, V>) => R): Generator<R, undefined, unknown> {
    const additions = this.#additions;
    for (const entry of this.#inOrder) {
      yield project(entry);
      if (this.#additions !== additions) throw collectionModified();
    }
  }
}
