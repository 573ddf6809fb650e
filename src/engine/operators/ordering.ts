import { type Compare, comparisonOf } from '../collections/comparison.ts';
import { type Column, orderOf, sortByColumns } from '../collections/sort.ts';
import { fromArray } from '../core/adapters.ts';
import { checkBuffer } from '../core/buffer-limit.ts';
import { type Callback, checkFunction } from '../core/checks.ts';
import { collectionModified } from '../core/failures.ts';
import { type Fold, run, toArray } from '../core/fold.ts';
import { arrayOf, countFrom, defer, Source } from '../core/source.ts';
import { mayEnd } from '../core/traits.ts';
import { offsetOf } from '../position.ts';

/** One `orderBy` or `thenBy`. */
export interface Level {
  readonly keySelector: Callback;
  readonly compare: Compare;
  readonly descending: boolean;
}

export function level(keySelector: unknown, comparer: unknown, descending: boolean): Level {
  return {
    keySelector: checkFunction(keySelector, 'keySelector'),
    compare: comparisonOf(comparer),
    descending,
  };
}

/** Numbers stay in a typed array, where they need no boxes, until another kind of key shows up. */
function keysOf(items: readonly unknown[], keySelector: Callback): Column['keys'] {
  const { length } = items;
  const numbers = new Float64Array(length);
  let others: unknown[] | undefined;
  for (let index = 0; index < length; index++) {
    const key = keySelector(items[index]);
    if (items.length !== length) throw collectionModified();
    if (typeof key !== 'number') {
      others ??= Object.assign(new Array<unknown>(length), numbers.subarray(0, index));
    }
    if (others) others[index] = key;
    else numbers[index] = key as number;
  }
  return others ?? numbers;
}

function sortAll(source: Source, levels: Level[]): unknown[] {
  const items = arrayOf(source) ?? toArray(source);
  checkBuffer(items.length);
  return sortByColumns(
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
  const columns = levels.map(each => ({ ...each, keys: [] as unknown[] }));
  const order = orderOf(columns);
  let size = 0;
  let cuts = 0;
  const cutBack = (): void => {
    const kept = [...Array(size).keys()].sort((a, b) => direction * order(a, b)).slice(0, count);
    for (const list of [items, ...columns.map(column => column.keys)]) {
      kept.map(index => list[index]).forEach((value, place) => (list[place] = value));
    }
    size = kept.length;
    cuts++;
  };
  return {
    add(item) {
      for (const { keys, keySelector } of columns) keys[size] = keySelector(item);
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
  const read = (): unknown[] => {
    const isMost = end >= (source.count() ?? Infinity) / 4;
    const items = isMost ? sortAll(source, levels) : run(source, leaders(levels, end, 1));
    return start === 0 && end === Infinity ? items : items.slice(start, end);
  };
  return new Source(
    () => fromArray(read()).open(),
    mayEnd(source.traits),
    countFrom(source, count => offsetOf(end, count) - offsetOf(start, count)),
    {
      kind: 'sorted',
      toArray: read,
      slice: (from, to) =>
        sorted(source, levels, Math.min(start + from, end), Math.min(start + to, end)),
      last: () => (start === 0 && end === Infinity ? run(source, leaders(levels, 1, -1)) : read()),
    },
  );
}

export function reversed(items: unknown[]): unknown[] {
  return items.reverse();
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
  return defer(() => fromArray(change(toArray(source))), mayEnd(source.traits), source.count);
}
