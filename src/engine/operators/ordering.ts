import { type Compare, comparisonOf } from '../collections/comparison.ts';
import { type Column, sortedIndexes } from '../collections/sort.ts';
import { fromArray } from '../core/adapters.ts';
import { type Callback, checkFunction } from '../core/checks.ts';
import { toArray } from '../core/fold.ts';
import { countFrom, defer, Source } from '../core/source.ts';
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

/** The elements that a stable sort puts from `start` up to `end`. */
export function arrange(
  items: unknown[],
  columns: Column[],
  start: number,
  end: number,
): unknown[] {
  const indexes = sortedIndexes(columns, start, end);
  const result = new Array<unknown>(indexes.length);
  for (let index = 0; index < result.length; index++) result[index] = items[indexes[index]];
  return result;
}

/** The sorted elements of `source` from `start` up to `end`. */
export function sorted(source: Source, levels: Level[], start = 0, end = Infinity): Source {
  if (levels.length === 0) return source;
  const read = (onlyLast: boolean): Source => {
    const items = toArray(source);
    const columns = levels.map(({ keySelector, compare, descending }) => ({
      keys: items.map(item => keySelector(item)),
      compare,
      descending,
    }));
    const [from, to] = [offsetOf(start, items.length), offsetOf(end, items.length)];
    return fromArray(arrange(items, columns, onlyLast ? Math.max(from, to - 1) : from, to));
  };
  const traits = mayEnd(source.traits);
  return new Source(
    () => read(false).open(),
    traits,
    countFrom(source, count => offsetOf(end, count) - offsetOf(start, count)),
    {
      kind: 'sorted',
      slice: (from, to) =>
        sorted(source, levels, Math.min(start + from, end), Math.min(start + to, end)),
      last: () => defer(() => read(true), traits),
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
