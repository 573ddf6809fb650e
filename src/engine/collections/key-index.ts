import { type Equality, isObject } from '../core/checks.ts';
import { equals, kindOf, type Properties } from './equality.ts';
import { hashOf } from './hashing.ts';
import { withPartsCache } from './parts-cache.ts';

/** The id of a key. One that is absent has the next id, which it keeps only if `adds`. */
export type IdOf = (key: unknown, adds?: boolean) => number;

/** Numbers keys from 0 in order of first appearance, with LINQ's equality. */
export interface KeyIndex {
  /** The first spelling of each key, at its id. */
  readonly keys: unknown[];
  readonly idOf: IdOf;
}

export function keyIndex(comparer?: Equality): KeyIndex {
  const keys: unknown[] = [];
  const idsByInteger: number[] = [];
  const idsByKey = new Map<unknown, number>();
  const idsByHash = new Map<unknown, number>();

  function nextId(ids: Map<unknown, number>, place: unknown, key: unknown, adds?: boolean): number {
    if (!adds) return keys.length;
    ids.set(place, keys.length);
    return keys.push(key) - 1;
  }

  /** A key whose hash is taken by another has the next one that is free. */
  const byHash: IdOf = (key, adds) => {
    // As in .NET, a comparer is never asked for the hash of null.
    for (let hash = hashOf(comparer && key != null ? comparer.hashCode(key) : key); ; hash++) {
      const id = idsByHash.get(hash);
      if (id === undefined) return nextId(idsByHash, hash, key, adds);
      if (comparer ? comparer.equals(keys[id], key) : equals(keys[id], key)) return id;
    }
  };

  const byParts = withPartsCache(byHash, keys);

  const byDefault: IdOf = (key, adds) => {
    // Ages, years, codes and most ids: an array finds these faster than any hashing.
    if (typeof key === 'number' && (key & 0xffff) === key) {
      return adds
        ? (idsByInteger[key | 0] ??= keys.push(key) - 1)
        : (idsByInteger[key | 0] ?? keys.length);
    }
    if (isObject(key)) {
      const kind = kindOf(key);
      if (kind === 'plain') return byParts(key as Properties, adds);
      if (kind !== 'reference') return byHash(key, adds);
    }
    return idsByKey.get(key ?? null) ?? nextId(idsByKey, key ?? null, key, adds);
  };

  return { keys, idOf: comparer ? byHash : byDefault };
}
