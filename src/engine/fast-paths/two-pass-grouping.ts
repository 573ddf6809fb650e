// Groups an array in two passes: one finds the group of each element, and one fills lists that have
// their final size from the start.
// Without it, `groupBy` takes 1.7× as long.
import { type Groups, keyIndex } from '../collections/key-index.ts';
import { arrayOf } from '../core/array-source.ts';
import { checkBuffer } from '../core/buffer-limit.ts';
import type { Callback, Equality } from '../core/checks.ts';
import { consume } from '../core/fold.ts';
import type { Source } from '../core/source.ts';

export function tryGroupArray(
  source: Source,
  keySelector: Callback,
  equality: Equality,
): Groups | undefined {
  const items = arrayOf(source);
  if (!items) return undefined;
  checkBuffer(items.length);
  const { keys, add, find } = keyIndex(equality);
  const ids = new Int32Array(items.length);
  let count = 0;
  consume(source, {
    selector: keySelector,
    add(key) {
      ids[count++] = add(key);
    },
  });
  return { keys, find, lists: splitByIds(items, ids, keys.length) };
}

function splitByIds(items: readonly unknown[], ids: Int32Array, groupCount: number): unknown[][] {
  const sizes = new Int32Array(groupCount);
  for (let index = 0; index < ids.length; index++) sizes[ids[index]]++;

  const lists = Array.from(sizes, size => new Array<unknown>(size));
  const filled = new Int32Array(groupCount);
  for (let index = 0; index < ids.length; index++) {
    const id = ids[index];
    lists[id][filled[id]++] = items[index];
  }
  return lists;
}
