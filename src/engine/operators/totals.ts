// countBy and aggregateBy, which keep one value for each key and no elements.
import { keyIndex } from '../collections/key-index.ts';
import { keyValuePair } from '../collections/key-value-pair.ts';
import { checkBuffer } from '../core/buffer-limit.ts';
import { type Callback, checkEquality, checkFunction } from '../core/checks.ts';
import { nullKey } from '../core/failures.ts';
import type { Fold } from '../core/fold.ts';
import { endOfSequence, type Source } from '../core/source.ts';
import { buffered } from './grouping.ts';

export interface Total {
  readonly key: unknown;
  /** `endOfSequence` until the key's seed is taken. */
  value: unknown;
}

/** Keeps a total for each key, for `update` to change, and gives them as key-value pairs. */
export function totals(
  keySelector: unknown,
  comparer: unknown,
): (update: (total: Total, element: unknown) => unknown) => Fold<unknown[]> {
  const selector = checkFunction(keySelector, 'keySelector');
  const equality = checkEquality(comparer);
  return update => {
    const list: Total[] = [];
    const { idOf } = keyIndex(equality);
    return {
      selector,
      add(key, element) {
        if (key == null) throw nullKey();
        const total = (list[idOf(key, true)] ??= { key, value: endOfSequence });
        checkBuffer(list.length);
        return update(total, element);
      },
      result: () => list.map(({ key, value }) => keyValuePair(key, value)),
    };
  };
}

/** The func of `countBy`, which is an `aggregateBy` from 0. */
export const increment = (count: number): number => count + 1;

export function seedSelectorOf(seed: unknown): Callback {
  return typeof seed === 'function' ? (seed as Callback) : () => seed;
}

export function aggregateBy(source: Source, [key, seed, callback, comparer]: unknown[]): Source {
  const fold = totals(key, comparer);
  const seedSelector = seedSelectorOf(seed);
  const func = checkFunction(callback, 'func');
  return buffered(source, () =>
    fold((total, element) => {
      total.value = func(
        total.value === endOfSequence ? seedSelector(total.key) : total.value,
        element,
      );
    }),
  );
}
