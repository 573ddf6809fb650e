// Selects sort keys straight into a typed array, where numbers need no allocation, and moves them to
// an ordinary array only if a key is not a number.
// Without it, sorting by two numbers takes 1.7× as long.
import type { SortKeys } from '../collections/sort-order.ts';
import type { Callback } from '../core/checks.ts';
import { collectionModified } from '../core/failures.ts';

export function selectSortKeys(items: readonly unknown[], selector: Callback): SortKeys['keys'] {
  const { length } = items;
  const numbers = new Float64Array(length);
  let mixed: unknown[] | undefined;
  for (let index = 0; index < length; index++) {
    const key = selector(items[index]);
    if (items.length !== length) throw collectionModified();
    if (mixed === undefined && typeof key === 'number') {
      numbers[index] = key;
    } else {
      mixed ??= Object.assign(new Array<unknown>(length), numbers.subarray(0, index));
      mixed[index] = key;
    }
  }
  return mixed ?? numbers;
}
