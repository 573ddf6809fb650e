import { type Groups, keyIndex } from '../collections/key-index.ts';
import { checkBuffer } from '../core/buffer-limit.ts';
import {
  type Callback,
  checkFunction,
  type Equality,
  selectorAndEquality,
} from '../core/checks.ts';
import { classes } from '../core/classes.ts';
import { type Fold, run } from '../core/fold.ts';
import type { Source } from '../core/source.ts';
import { tryGroupArray } from '../fast-paths/two-pass-grouping.ts';
import { buffered } from './buffering.ts';
import { select } from './projection.ts';

export type Grouping = InstanceType<typeof classes.Grouping<unknown, unknown>>;

export interface GroupOptions {
  readonly keySelector: Callback;
  readonly elementSelector?: Callback;
  readonly equality?: Equality;
  readonly dropsNullKeys?: boolean;
}

export function groups(options: GroupOptions): Fold<Groups> {
  const { keySelector, elementSelector, equality, dropsNullKeys } = options;
  const { keys, add, find } = keyIndex(equality);
  const lists: unknown[][] = [];
  let count = 0;
  return {
    selector: keySelector,
    elementSelector,
    add(key, element) {
      if (dropsNullKeys && key == null) return;
      checkBuffer(++count);
      const id = add(key);
      if (id < lists.length) lists[id].push(element);
      else lists.push([element]);
    },
    result: () => ({ keys, find, lists }),
  };
}

function toGroupings({ keys, lists }: Groups): Grouping[] {
  return lists.map((list, id) => new classes.Grouping(keys[id], list));
}

export function groupings(options: GroupOptions): Fold<Grouping[]> {
  const fold = groups(options);
  return { ...fold, result: () => toGroupings(fold.result()) };
}

interface GroupByArguments extends GroupOptions {
  readonly resultSelector?: Callback;
}

/** Reads `(keySelector, elementSelector?, resultSelector?, comparer?)`. */
export function groupByArguments([key, ...rest]: unknown[]): GroupByArguments {
  const keySelector = checkFunction(key, 'keySelector');
  if (typeof rest[1] === 'function') {
    const elementSelector = checkFunction(rest[0], 'elementSelector');
    const [resultSelector, equality] = selectorAndEquality(rest.slice(1), 'resultSelector');
    return { keySelector, elementSelector, resultSelector, equality };
  }
  // C# tells these two overloads apart by type. Here, only a result selector has two parameters.
  const [selector, equality] = selectorAndEquality(rest, 'elementSelector');
  return selector && selector.length > 1
    ? { keySelector, resultSelector: selector, equality }
    : { keySelector, elementSelector: selector, equality };
}

function readGroups(source: Source, options: GroupOptions): Groups {
  const { keySelector, elementSelector, equality } = options;
  const grouped = elementSelector ? undefined : tryGroupArray(source, keySelector, equality);
  return grouped ?? run(source, groups(options));
}

export function groupBy(source: Source, args: unknown[]): Source {
  const { resultSelector, ...options } = groupByArguments(args);
  const grouped = buffered(source, () => toGroupings(readGroups(source, options)));
  if (!resultSelector) return grouped;
  return select(grouped, (group: Grouping) => resultSelector(group.key, group));
}
