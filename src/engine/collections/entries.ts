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

  /** A `KeyIndex` cannot remove keys, so it is rebuilt once most of its keys are out of use. */
  function reindex(): void {
    index = keyIndex(equality);
    byId = [];
    for (const entry of inOrder) byId[index.add(entry.key)] = entry;
  }

  return {
    inOrder,
    find(key) {
      const id = index.find(key);
      return id === undefined ? undefined : byId[id];
    },
    set(key, value) {
      const id = index.add(key);
      const existing = byId[id];
      if (existing) {
        existing.value = value;
        return;
      }
      checkBuffer(inOrder.size + 1);
      // The index may still hold an equal key that was removed, and that the user may now change.
      index.keys[id] = key;
      const entry = { key, value };
      byId[id] = entry;
      inOrder.add(entry);
      additions++;
    },
    delete(key) {
      const id = index.find(key);
      const entry = id === undefined ? undefined : byId[id];
      if (id === undefined || !entry) return false;
      inOrder.delete(entry);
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
