import type { SortLevel } from '../collections/sort-order.ts';
import { sortByKeys } from '../collections/sort.ts';
import { arrayOf, ArraySource } from '../core/array-source.ts';
import { checkBuffer } from '../core/buffer-limit.ts';
import { defer } from '../core/create-source.ts';
import { toArray } from '../core/fold.ts';
import { Source } from '../core/source.ts';
import { mayEnd } from '../core/traits.ts';
import { sortLast, trySortFirst } from '../fast-paths/partial-sort.ts';
import { selectSortKeys } from '../fast-paths/typed-sort-keys.ts';
import { countOfSlice } from './partitioning.ts';

function sortAll(source: Source, levels: readonly SortLevel[]): unknown[] {
  const items = arrayOf(source) ?? toArray(source);
  checkBuffer(items.length);
  const keys = levels.map(level => ({ level, keys: selectSortKeys(items, level.keySelector) }));
  return sortByKeys(items, keys);
}

/** The sorted elements of `source`, from position `start` up to `end`. */
export function sorted(
  source: Source,
  levels: readonly SortLevel[],
  start = 0,
  end = Infinity,
): Source {
  const isWhole = start === 0 && end === Infinity;
  const read = (): unknown[] => {
    const items = trySortFirst(source, levels, end) ?? sortAll(source, levels);
    return isWhole ? items : items.slice(start, end);
  };
  const open: Source['open'] = () => new ArraySource(read()).open();
  return new Source(open, mayEnd(source.traits), countOfSlice(source, start, end), {
    kind: 'sorted',
    toArray: read,
    slice: (from, to) =>
      sorted(source, levels, Math.min(start + from, end), Math.min(start + to, end)),
    last: () => (isWhole ? sortLast(source, levels) : read()),
  });
}

/** The Fisher–Yates shuffle, in place: every order is equally likely. */
export function shuffleArray(items: unknown[]): unknown[] {
  for (let last = items.length - 1; last > 0; last--) {
    const other = Math.floor(Math.random() * (last + 1));
    [items[last], items[other]] = [items[other], items[last]];
  }
  return items;
}

function reordered(source: Source, reorder: (items: unknown[]) => unknown[]): Source {
  return defer(
    () => new ArraySource(reorder(toArray(source))),
    mayEnd(source.traits),
    () => source.count(),
  );
}

export function reverse(source: Source): Source {
  return reordered(source, items => items.reverse());
}

export function shuffle(source: Source): Source {
  return reordered(source, shuffleArray);
}
