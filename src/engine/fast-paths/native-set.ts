// Keeps the keys that JavaScript compares as LINQ does in a native `Set`, where they need no id.
// Without it, `distinct` over strings takes 1.3× to 2.2× as long.
import { isComposite } from '../collections/equality.ts';
import type { KeySet } from '../collections/key-set.ts';
import { checkBuffer } from '../core/buffer-limit.ts';

/** Passes only the keys that are compared by value to `composites`. */
export function withNativeSet(composites: KeySet): KeySet {
  const set = new Set<unknown>();
  return {
    add(key) {
      if (isComposite(key)) return composites.add(key);
      if (set.has(key ?? null)) return false;
      set.add(key ?? null);
      checkBuffer(set.size);
      return true;
    },
    delete: key => (isComposite(key) ? composites.delete(key) : set.delete(key ?? null)),
  };
}
