import {
  type SortKeys,
  type Compare,
  compareValues,
  comparisonOf,
} from '../collections/comparison.ts';
import { orderOf, sortByKeys } from '../collections/sort.ts';
import { defer } from '../core/adapters.ts';
import { checkBuffer } from '../core/buffer-limit.ts';
import { type Callback, checkFunction } from '../core/checks.ts';
import { type Fold, run, toArray } from '../core/fold.ts';
import { arrayOf, ArraySource } from '../core/array-source.ts';
import { scan } from '../core/scan-loop.ts';
import { Source } from '../core/source.ts';
import { mayEnd } from '../core/traits.ts';
import { countOfSlice } from './partitioning.ts';

/** One `orderBy` or `thenBy`. */
export interface Level {
  readonly keySelector: Callback;
  readonly compare: Compare;
  readonly descending?: boolean;
}

export function level(keySelector: unknown, comparer?: unknown, descending?: boolean): Level {
  return {
    keySelector: checkFunction(keySelector, 'keySelector'),
    compare: comparisonOf(comparer),
    descending,
  };
}

/** Numbers stay in a typed array, where they need no boxes, until another kind of key shows up. */
function keysOf(items: readonly unknown[], selector: Callback): SortKeys['keys'] {
  const numbers = new Float64Array(items.length);
  let others: unknown[] | undefined;
  let index = 0;
  scan(items, {
    selector,
    add(key) {
      if (typeof key !== 'number') {
        others ??= Object.assign(new Array<unknown>(items.length), numbers.subarray(0, index));
      }
      if (others) others[index++] = key;
      else numbers[index++] = key as number;
    },
  });
  return others ?? numbers;
}

function sortAll(source: Source, levels: Level[]): unknown[] {
  const items = arrayOf(source) ?? toArray(source);
  checkBuffer(items.length);
  return sortByKeys(
    items,
    levels.map(each => ({ ...each, keys: keysOf(items, each.keySelector) })),
  );
}

/**
 * The first `count` elements of a sort; or with a `direction` of -1 and a count of 1, the last.
 * Candidates gather in a buffer, which is sorted and cut back whenever it has doubled. From then on
 * one comparison with the worst survivor turns most elements away. Each cut allows one more
 * candidate, so that input in the opposite order, where all are candidates, is not cut too often.
 */
function leaders(levels: Level[], count: number, direction: 1 | -1): Fold<unknown[]> {
  const items: unknown[] = [];
  // Not a spread, which gives each run's objects a new shape, and makes V8 discard the compiled loop.
  const columns = levels.map(({ keySelector, compare, descending }) => ({
    keySelector,
    compare,
    descending,
    keys: [] as unknown[],
  }));
  const [lead, ...others] = columns;
  const sign = lead.descending ? -direction : direction;
  const order = orderOf(columns);
  let size = 0;
  let cuts = 0;
  /** A number for the first key that no leader goes beyond. Most elements need no other test. */
  let bar = Infinity;
  const cutBack = (): void => {
    const kept = [...Array(size).keys()].sort((a, b) => direction * order(a, b)).slice(0, count);
    for (const list of [items, ...columns.map(column => column.keys)]) {
      kept.map(index => list[index]).forEach((value, place) => (list[place] = value));
    }
    size = kept.length;
    cuts++;
    const worst = lead.keys[count - 1];
    if (typeof worst === 'number' && lead.compare === compareValues) bar = sign * worst;
  };
  return {
    selector: lead.keySelector,
    add(key, item) {
      for (const { keys, keySelector } of others) keys[size] = keySelector(item);
      if (typeof key === 'number' && sign * key > bar) return;
      lead.keys[size] = key;
      if (cuts > 0 && direction * order(size, count - 1) > 0) return;
      items[size++] = item;
      checkBuffer(size);
      if (size === 2 * count + cuts) cutBack();
    },
    result() {
      cutBack();
      return items.slice(0, size);
    },
  };
}

/** The sorted elements of `source` from `start` up to `end`. */
export function sorted(source: Source, levels: Level[], start = 0, end = Infinity): Source {
  const isWhole = start === 0 && end === Infinity;
  const read = (): unknown[] => {
    const isMost = end >= (source.count() ?? Infinity) / 4;
    const items = isMost ? sortAll(source, levels) : run(source, leaders(levels, end, 1));
    return isWhole ? items : items.slice(start, end);
  };
  return new Source(
    () => new ArraySource(read()).open(),
    mayEnd(source.traits),
    countOfSlice(source, start, end),
    {
      kind: 'sorted',
      toArray: read,
      slice: (from, to) =>
        sorted(source, levels, Math.min(start + from, end), Math.min(start + to, end)),
      last: () => (isWhole ? run(source, leaders(levels, 1, -1)) : read()),
    },
  );
}

/** Fisher and Yates's shuffle: every order is equally likely. */
export function shuffled(items: unknown[]): unknown[] {
  for (let last = items.length - 1; last > 0; last--) {
    const other = Math.floor(Math.random() * (last + 1));
    [items[last], items[other]] = [items[other], items[last]];
  }
  return items;
}

export function rearrange(source: Source, change: (items: unknown[]) => unknown[]): Source {
  return defer(
    () => new ArraySource(change(toArray(source))),
    mayEnd(source.traits),
    () => source.count(),
  );
}
