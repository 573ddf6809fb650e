import { type Equality, isObject } from '../core/checks.ts';
import { withObjectKeyCache } from '../fast-paths/object-key-cache.ts';
import { withSmallIntegerTable } from '../fast-paths/small-integer-keys.ts';
import { equals, kindOf, type Properties } from './equality.ts';
import { hashOf } from './hashing.ts';
import type { KeySearch } from './key-search.ts';

/** Gives each distinct key an id, counting from 0 in order of first appearance. */
export interface KeyIndex {
  /** The key of each id. Of several equal keys, this is the first. */
  readonly keys: unknown[];
  /** The id of a key, which is added if it is absent. */
  readonly add: (key: unknown) => number;
  readonly find: (key: unknown) => number | undefined;
}

/** Elements gathered by key. */
export interface Groups extends Pick<KeyIndex, 'keys' | 'find'> {
  /** The elements of each key, at its id. */
  readonly lists: unknown[][];
}

export function keyIndex(comparer?: Equality): KeyIndex {
  const keys: unknown[] = [];
  const search = comparer ? searchByHash(keys, comparer) : searchByDefault(keys);
  return {
    keys,
    add: key => search(key, true) as number,
    find: key => search(key, false),
  };
}

function searchByDefault(keys: unknown[]): KeySearch {
  const byIdentity = searchByIdentity(keys);
  const byHash = searchByHash(keys, undefined);
  const byProperties = withObjectKeyCache(byHash, keys);
  const byKind: KeySearch = (key, adds) => {
    if (!isObject(key)) return byIdentity(key, adds);
    const kind = kindOf(key);
    if (kind === 'plain') return byProperties(key as Properties, adds);
    return kind === 'reference' ? byIdentity(key, adds) : byHash(key, adds);
  };
  return withSmallIntegerTable(byKind, keys);
}

/** For keys that a native `Map` compares as LINQ does, once `undefined` is taken for `null`. */
function searchByIdentity(keys: unknown[]): KeySearch {
  const ids = new Map<unknown, number>();
  return (key, adds) => {
    const id = ids.get(key ?? null);
    if (id !== undefined || !adds) return id;
    ids.set(key ?? null, keys.length);
    return keys.push(key) - 1;
  };
}

/** Linear probing: if a different key already has a hash, the search goes on at the next number. */
function searchByHash(keys: unknown[], comparer: Equality): KeySearch {
  const ids = new Map<number, number>();
  return (key, adds) => {
    // As in .NET, a comparer is never asked for the hash of null.
    let hash = hashOf(comparer && key != null ? comparer.hashCode(key) : key);
    for (let id = ids.get(hash); id !== undefined; id = ids.get(++hash)) {
      if (comparer ? comparer.equals(keys[id], key) : equals(keys[id], key)) return id;
    }
    if (!adds) return undefined;
    ids.set(hash, keys.length);
    return keys.push(key) - 1;
  };
}
