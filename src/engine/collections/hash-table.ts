import type { Equality } from '../core/checks.ts';
import { equals, hasParts, partsOf } from './equality.ts';
import { hashOf, quickHashOf } from './hashing.ts';

interface Entry<V> {
  readonly key: unknown;
  /** The properties of a plain key, for a comparison that is quick and usually enough. */
  readonly parts: unknown[] | undefined;
  hash: number;
  readonly value: V;
  next: Entry<V> | undefined;
}

const COLLISIONS_TOLERATED = 16;

/** A chained hash table, for the keys that a native map would compare by reference. */
export class HashTable<V> {
  size = 0;
  readonly #comparer: Equality;
  #buckets = new Array<Entry<V> | undefined>(8);
  /** How often unequal keys had the same hash. */
  #collisions = 0;
  #isQuick = true;

  constructor(comparer: Equality) {
    this.#comparer = comparer;
  }

  /** The value of `key`. If there is none and `create` is given, it makes one. */
  get(key: unknown, create?: (key: unknown) => V): V | undefined {
    const hash = this.#hash(key);
    const found = this.#find(key, hash);
    if (found || !create) return found?.value;
    const value = create(key);
    this.#link({
      key,
      parts: this.#comparer ? undefined : partsOf(key),
      hash,
      value,
      next: undefined,
    });
    if (++this.size * 2 > this.#buckets.length) this.#rebuild(this.#buckets.length * 2, false);
    if (this.#isQuick && this.#collisions > COLLISIONS_TOLERATED && !this.#comparer) {
      this.#isQuick = false;
      this.#rebuild(this.#buckets.length, true);
    }
    return value;
  }

  delete(key: unknown): boolean {
    const hash = this.#hash(key);
    const found = this.#find(key, hash);
    if (!found) return false;
    const bucket = hash & (this.#buckets.length - 1);
    let before = this.#buckets[bucket];
    while (before && before.next !== found) before = before.next;
    if (before) before.next = found.next;
    else this.#buckets[bucket] = found.next;
    this.size--;
    return true;
  }

  #hash(key: unknown): number {
    if (!this.#comparer) return this.#isQuick ? quickHashOf(key) : hashOf(key);
    // As in .NET, a comparer is never asked for the hash of null.
    return key == null ? 0 : hashOf(this.#comparer.hashCode(key));
  }

  #find(key: unknown, hash: number): Entry<V> | undefined {
    const comparer = this.#comparer;
    let entry = this.#buckets[hash & (this.#buckets.length - 1)];
    for (; entry; entry = entry.next) {
      if (entry.hash !== hash) continue;
      if (entry.parts && hasParts(key, entry.parts)) break;
      if (comparer ? comparer.equals(entry.key, key) : equals(entry.key, key)) break;
      this.#collisions++;
    }
    return entry;
  }

  #link(entry: Entry<V>): void {
    const bucket = entry.hash & (this.#buckets.length - 1);
    entry.next = this.#buckets[bucket];
    this.#buckets[bucket] = entry;
  }

  #rebuild(bucketCount: number, rehash: boolean): void {
    const old = this.#buckets;
    this.#buckets = new Array<Entry<V> | undefined>(bucketCount);
    for (let entry of old) {
      while (entry) {
        const { next } = entry;
        if (rehash) entry.hash = this.#hash(entry.key);
        this.#link(entry);
        entry = next;
      }
    }
  }
}
