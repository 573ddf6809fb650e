import { type KeyIndex, keyIndex } from '../collections/key-index.ts';
import { defer } from '../core/adapters.ts';
import { checkBuffer } from '../core/buffer-limit.ts';
import {
  type Callback,
  checkFunction,
  type Equality,
  selectorAndEquality,
} from '../core/checks.ts';
import { classes } from '../core/classes.ts';
import { type Fold, run } from '../core/fold.ts';
import { arrayOf, ArraySource } from '../core/array-source.ts';
import type { Source } from '../core/source.ts';
import { mayEnd } from '../core/traits.ts';
import { select } from './projection.ts';

export interface Groups extends KeyIndex {
  /** The elements of each key, at its id. */
  readonly lists: unknown[][];
}

export function groups(
  selector: Callback,
  elementSelector: Callback | undefined,
  equality: Equality,
  dropNullKeys?: boolean,
): Fold<Groups> {
  const { keys, idOf } = keyIndex(equality);
  const lists: unknown[][] = [];
  let count = 0;
  return {
    selector,
    elementSelector,
    add(key, element) {
      if (dropNullKeys && key == null) return;
      checkBuffer(++count);
      (lists[idOf(key, true)] ??= []).push(element);
    },
    result: () => ({ keys, idOf, lists }),
  };
}

/** An array can be read twice: to count each group, and then to fill it, so that none has to grow. */
function groupsOfArray(
  items: readonly unknown[],
  selector: Callback,
  equality: Equality,
): Fold<Groups> {
  checkBuffer(items.length);
  const { keys, idOf } = keyIndex(equality);
  const ids = new Int32Array(items.length);
  let count = 0;
  return {
    selector,
    add: key => void (ids[count++] = idOf(key, true)),
    result: () => ({ keys, idOf, lists: deal(items, ids, keys.length) }),
  };
}

/** Puts each element in the list that its id names. Going backwards, `sizes` counts down to 0. */
function deal(items: readonly unknown[], ids: Int32Array, count: number): unknown[][] {
  const sizes = new Int32Array(count);
  for (let place = 0; place < ids.length; place++) sizes[ids[place]]++;
  const lists = [...sizes].map(size => new Array<unknown>(size));
  for (let place = ids.length; place--;) lists[ids[place]][--sizes[ids[place]]] = items[place];
  return lists;
}

/** `items` is the array that the fold will be run on, if that is known. */
export function groupings(
  selector: Callback,
  elementSelector: Callback | undefined,
  equality: Equality,
  items?: readonly unknown[],
): Fold<Grouping[]> {
  const fold =
    items && !elementSelector
      ? groupsOfArray(items, selector, equality)
      : groups(selector, elementSelector, equality);
  return {
    ...fold,
    result() {
      const { keys, lists } = fold.result();
      return lists.map((list, id) => new classes.Grouping(keys[id], list));
    },
  };
}

export type Grouping = InstanceType<typeof classes.Grouping<unknown, unknown>>;

/** A lazy operator that runs a fresh fold over all of its source before it yields anything. */
export function buffered(
  source: Source,
  fold: (items?: readonly unknown[]) => Fold<unknown[]>,
): Source {
  return defer(() => new ArraySource(run(source, fold(arrayOf(source)))), mayEnd(source.traits));
}

export function groupByArguments([key, ...rest]: unknown[]): [
  (items?: readonly unknown[]) => Fold<Grouping[]>,
  Callback?,
] {
  const keySelector = checkFunction(key, 'keySelector');
  const hasBoth = typeof rest[1] === 'function';
  let element = hasBoth ? checkFunction(rest.shift(), 'elementSelector') : undefined;
  const [selector, equality] = selectorAndEquality(rest, 'elementSelector');
  const isResult = hasBoth || (selector && selector.length > 1);
  if (!isResult) element = selector;
  return [
    items => groupings(keySelector, element, equality, items),
    isResult ? selector : undefined,
  ];
}

export function groupBy(source: Source, args: unknown[]): Source {
  const [fold, resultSelector] = groupByArguments(args);
  const grouped = buffered(source, fold);
  if (!resultSelector) return grouped;
  return select(grouped, (group: Grouping) => resultSelector(group.key, group));
}
