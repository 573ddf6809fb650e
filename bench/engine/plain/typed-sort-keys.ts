import type { SortKeys } from '../../../src/engine/collections/sort-order.ts';
import type { Callback } from '../../../src/engine/core/checks.ts';

export function selectSortKeys(items: readonly unknown[], selector: Callback): SortKeys['keys'] {
  const keys = items.map(item => selector(item));
  return keys.every(key => typeof key === 'number') ? new Float64Array(keys) : keys;
}
