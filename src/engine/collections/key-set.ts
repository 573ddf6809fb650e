import { checkBuffer } from '../core/buffer-limit.ts';
import type { Equality } from '../core/checks.ts';
import { withNativeSet } from '../fast-paths/native-set.ts';
import { keyIndex } from './key-index.ts';

/** A set with LINQ's equality, for the set operators. It cannot be enumerated. */
export interface KeySet {
  /** Adds a key, and returns whether it was absent. */
  readonly add: (key: unknown) => boolean;
  /** Removes a key, and returns whether it was present. */
  readonly delete: (key: unknown) => boolean;
}

export function keySet(comparer: Equality): KeySet {
  const index = keyIndex(comparer);
  const isPresent: boolean[] = [];
  const set: KeySet = {
    add(key) {
      const id = index.add(key);
      if (isPresent[id]) return false;
      isPresent[id] = true;
      checkBuffer(isPresent.length);
      return true;
    },
    delete(key) {
      const id = index.find(key);
      if (id === undefined || !isPresent[id]) return false;
      isPresent[id] = false;
      return true;
    },
  };
  return comparer ? set : withNativeSet(set);
}
