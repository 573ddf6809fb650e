import { KeyMap } from '../collections/key-map.ts';
import { keyValuePair } from '../collections/key-value-pair.ts';
import { fromArray } from '../core/adapters.ts';
import { checkBuffer } from '../core/buffer-limit.ts';
import {
  type Callback,
  checkEquality,
  checkFunction,
  type Equality,
  selectorAndEquality,
} from '../core/checks.ts';
import { classes } from '../core/classes.ts';
import { nullKey } from '../core/failures.ts';
import { type Fold, run } from '../core/fold.ts';
import { defer, type Source } from '../core/source.ts';
import { mayEnd } from '../core/traits.ts';
import { select } from './projection.ts';

export interface Groups {
  /** In order of first appearance. */
  readonly list: { key: unknown; items: unknown[] }[];
  readonly byKey: KeyMap<unknown[]>;
}

export function groups(
  selector: Callback,
  elementSelector: Callback | undefined,
  equality: Equality,
  dropNullKeys = false,
): Fold<Groups> {
  const list: Groups['list'] = [];
  const byKey = new KeyMap<unknown[]>(equality);
  let count = 0;
  const create = (key: unknown): unknown[] => {
    const items: unknown[] = [];
    list.push({ key, items });
    return items;
  };
  return {
    selector,
    elementSelector,
    add(key, element) {
      if (dropNullKeys && key == null) return;
      checkBuffer(++count);
      byKey.obtain(key, create).push(element);
    },
    result: () => ({ list, byKey }),
  };
}

export function groupings(...args: Parameters<typeof groups>): Fold<Grouping[]> {
  const fold = groups(...args);
  return {
    ...fold,
    result: () => fold.result().list.map(({ key, items }) => new classes.Grouping(key, items)),
  };
}

export type Grouping = InstanceType<typeof classes.Grouping<unknown, unknown>>;

/** A lazy operator that runs a fresh fold over all of its source before it yields anything. */
export function buffered(source: Source, fold: () => Fold<unknown[]>): Source {
  return defer(() => fromArray(run(source, fold())), mayEnd(source.traits));
}

export function groupByArguments([key, ...rest]: unknown[]): [() => Fold<Grouping[]>, Callback?] {
  const keySelector = checkFunction(key, 'keySelector');
  const hasBoth = typeof rest[1] === 'function';
  let element = hasBoth ? checkFunction(rest.shift(), 'elementSelector') : undefined;
  const [selector, equality] = selectorAndEquality(rest, 'elementSelector');
  const isResult = hasBoth || (selector !== undefined && selector.length >= 2);
  if (!isResult) element = selector;
  return [() => groupings(keySelector, element, equality), isResult ? selector : undefined];
}

export function groupBy(source: Source, args: unknown[]): Source {
  const [fold, resultSelector] = groupByArguments(args);
  const grouped = buffered(source, fold);
  if (!resultSelector) return grouped;
  return select(grouped, (group: Grouping) => resultSelector(group.key, group));
}

export interface Total {
  readonly key: unknown;
  value: unknown;
  isSeeded: boolean;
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
    const byKey = new KeyMap<Total>(equality);
    const create = (key: unknown): Total => {
      if (key == null) throw nullKey();
      const total = { key, value: 0, isSeeded: false };
      checkBuffer(list.push(total));
      return total;
    };
    return {
      selector,
      add: (key, element) => update(byKey.obtain(key, create), element),
      result: () => list.map(({ key, value }) => keyValuePair(key, value)),
    };
  };
}

export function counts(keySelector: unknown, comparer: unknown): () => Fold<unknown[]> {
  const fold = totals(keySelector, comparer);
  return () => fold(total => void (total.value as number)++);
}

export function seedSelectorOf(seed: unknown): Callback {
  return typeof seed === 'function' ? (seed as Callback) : () => seed;
}

export function aggregateBy(source: Source, [key, seed, callback, comparer]: unknown[]): Source {
  const fold = totals(key, comparer);
  const seedSelector = seedSelectorOf(seed);
  const func = checkFunction(callback, 'func');
  return buffered(source, () =>
    fold((total, element) => {
      total.value = func(total.isSeeded ? total.value : seedSelector(total.key), element);
      total.isSeeded = true;
    }),
  );
}
