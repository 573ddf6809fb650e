import { checkBuffer } from '../core/buffer-limit.ts';
import { checkEquality } from '../core/checks.ts';
import { collectionModified } from '../core/failures.ts';
import { keyIndex } from './key-index.ts';

export interface Entry<K, V> {
  readonly key: K;
  value: V;
}

/** What a `Dictionary` or a `HashSet` holds: entries found by key and kept in order of insertion. */
export interface Entries<K, V> {
  readonly inOrder: ReadonlySet<Entry<K, V>>;
  find(key: K): Entry<K, V> | undefined;
  set(key: K, value: V): void;
  delete(key: K): boolean;
  clear(): void;
  /** As in .NET, entries may be changed or removed during a pass, but not added. */
  read<R>(project: (entry: Entry<K, V>) => R): Generator<R, undefined, unknown>;
}

export function createEntries<K, V>(comparer: unknown): Entries<K, V> {
  const equality = checkEquality(comparer);
  const inOrder = new Set<Entry<K, V>>();
  let index = keyIndex(equality);
  let byId: (Entry<K, V> | undefined)[] = [];
  let additions = 0;

  /** An index never forgets a key, so it is made anew once most of its keys have been removed. */
  function reindex(): void {
    index = keyIndex(equality);
    byId = [];
    for (const entry of inOrder) byId[index.idOf(entry.key, true)] = entry;
  }

  return {
    inOrder,
    find: key => byId[index.idOf(key)],
    set(key, value) {
      const id = index.idOf(key, true);
      let entry = byId[id];
      if (!entry) {
        checkBuffer(inOrder.size + 1);
        // The id may be that of a removed key, which its owner is free to change.
        index.keys[id] = key;
        inOrder.add((entry = byId[id] = { key, value }));
        additions++;
      }
      entry.value = value;
    },
    delete(key) {
      const id = index.idOf(key);
      if (!inOrder.delete(byId[id] as Entry<K, V>)) return false;
      byId[id] = undefined;
      if (inOrder.size * 2 < byId.length) reindex();
      return true;
    },
    clear() {
      inOrder.clear();
      reindex();
    },
    *read<R>(project: (entry: Entry<K, V>) => R): Generator<R, undefined> {
      const before = additions;
      for (const entry of inOrder) {
        yield project(entry);
        if (additions !== before) throw collectionModified();
      }
    },
  };
}
