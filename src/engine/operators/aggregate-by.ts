// countBy and aggregateBy, which keep one value for each key and no elements.
import { keyIndex } from '../collections/key-index.ts';
import { keyValuePair } from '../collections/key-value-pair.ts';
import { checkBuffer } from '../core/buffer-limit.ts';
import { type Callback, checkEquality, checkFunction, type Equality } from '../core/checks.ts';
import { nullKey } from '../core/failures.ts';
import { type Fold, run } from '../core/fold.ts';
import type { Source } from '../core/source.ts';
import { buffered } from './buffering.ts';

interface AggregateByArguments {
  readonly keySelector: Callback;
  readonly equality: Equality;
  readonly seedSelector: Callback;
  readonly func: Callback;
}

export function aggregateByArguments([key, seed, func, comparer]: unknown[]): AggregateByArguments {
  return {
    keySelector: checkFunction(key, 'keySelector'),
    equality: checkEquality(comparer),
    seedSelector: typeof seed === 'function' ? (seed as Callback) : () => seed,
    func: checkFunction(func, 'func'),
  };
}

/** `countBy` is an `aggregateBy` with these arguments. */
export function countByAsAggregateBy(keySelector: unknown, comparer: unknown): unknown[] {
  return [keySelector, 0, (count: number) => count + 1, comparer];
}

interface Total {
  readonly key: unknown;
  value: unknown;
}

/**
 * Keeps a total for each key, and gives them as key-value pairs. `update` changes a total in place,
 * and may be async. `isNew` says that the total has no value yet.
 */
export function totalsByKey(
  { keySelector, equality }: AggregateByArguments,
  update: (total: Total, element: unknown, isNew: boolean) => unknown,
): Fold<unknown[]> {
  const index = keyIndex(equality);
  const totals: Total[] = [];
  return {
    selector: keySelector,
    add(key, element) {
      if (key == null) throw nullKey();
      const id = index.add(key);
      const isNew = id === totals.length;
      if (isNew) totals.push({ key, value: undefined });
      checkBuffer(totals.length);
      return update(totals[id], element, isNew);
    },
    result: () => totals.map(({ key, value }) => keyValuePair(key, value)),
  };
}

export function aggregateBy(source: Source, args: unknown[]): Source {
  const options = aggregateByArguments(args);
  const { seedSelector, func } = options;
  const update = (total: Total, element: unknown, isNew: boolean): void => {
    total.value = func(isNew ? seedSelector(total.key) : total.value, element);
  };
  return buffered(source, () => run(source, totalsByKey(options, update)));
}

export function countBy(source: Source, keySelector: unknown, comparer: unknown): Source {
  return aggregateBy(source, countByAsAggregateBy(keySelector, comparer));
}
