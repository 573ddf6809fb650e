import { ringBuffer } from '../collections/ring-buffer.ts';
import { defer, empty, generate } from '../core/adapters.ts';
import { checkBuffer } from '../core/buffer-limit.ts';
import {
  type Callback,
  checkAtLeast,
  checkCount,
  checkFunction,
  isObject,
} from '../core/checks.ts';
import { badArgument } from '../core/failures.ts';
import type { Fold } from '../core/fold.ts';
import { type Count, type Cursor, endOfSequence, Source } from '../core/source.ts';
import { mayEnd } from '../core/traits.ts';
import {
  checkIndex,
  type IndexFromEnd,
  type IndexRange,
  isFromEnd,
  offsetOf,
} from '../position.ts';
import { where } from './filtering.ts';
import { buffered } from './grouping.ts';
import { selectCursor } from './projection.ts';

function sliceCursor(input: Cursor, start: number, end: number): Cursor {
  let index = 0;
  return {
    next() {
      while (index < end) {
        const item = input.next();
        if (index++ >= start || item === endOfSequence) return item;
      }
      return endOfSequence;
    },
    close: input.close,
  };
}

export function countOfSlice(source: Source, start: number, end: number): Count {
  return () => {
    const count = source.count();
    return count && offsetOf(end, count) - offsetOf(start, count);
  };
}

export function slice(source: Source, start: number, end: number): Source {
  if (end <= start) return empty;
  if (source.plan?.kind === 'sorted') return source.plan.slice(start, end);
  return new Source(
    () => sliceCursor(source.open(), start, end),
    end === Infinity ? source.traits : mayEnd(source.traits),
    countOfSlice(source, start, end),
  );
}

type Index = number | IndexFromEnd;

/** The positions between which an operator keeps elements. Neither is negative. */
export type Bounds = [start: Index, end: Index];

function atLeastZero(count: unknown): number {
  checkCount(count, 'count');
  return Math.max(0, count);
}

export function takeBounds(amount: unknown): Bounds {
  if (!isObject(amount)) return [0, atLeastZero(amount)];
  if (Object.keys(amount).some(name => name !== 'start' && name !== 'end')) {
    throw badArgument(amount, 'range', 'a count, or a range such as { start: 2, end: fromEnd(1) }');
  }
  const { start = 0, end = Infinity } = amount as IndexRange;
  checkIndex(start, 'start');
  checkIndex(end, 'end');
  return [start, end].map(index => (isFromEnd(index) ? index : Math.max(0, index))) as Bounds;
}

export const skipBounds = (count: unknown): Bounds => [atLeastZero(count), Infinity];
export const takeLastBounds = (count: unknown): Bounds => [
  { fromEnd: atLeastZero(count) },
  Infinity,
];
export const skipLastBounds = (count: unknown): Bounds => [0, { fromEnd: atLeastZero(count) }];

/** Whether the bounds keep nothing of any sequence, so that it need not be opened. */
export function keepsNothing(start: Index, end: Index): boolean {
  return isFromEnd(start)
    ? end === 0 || start.fromEnd <= (isFromEnd(end) ? end.fromEnd : 0)
    : !isFromEnd(end) && end <= start;
}

/** Collects a range that starts from the end, holding no more elements than it must. */
export function tail(start: IndexFromEnd, end: Index): Fold<unknown[]> {
  const recent = ringBuffer(start.fromEnd);
  let count = 0;
  return {
    add(item) {
      recent.push(item);
      count++;
    },
    result: () =>
      recent.toArray().slice(0, Math.max(0, offsetOf(end, count) - offsetOf(start, count))),
  };
}

export function between(source: Source, [start, end]: Bounds): Source {
  if (keepsNothing(start, end)) return empty;
  if (isFromEnd(start)) return buffered(source, () => tail(start, end));
  if (!isFromEnd(end)) return slice(source, start, end);
  return generate(function* () {
    const recent = ringBuffer(end.fromEnd);
    for (const item of slice(source, start, Infinity)) {
      const dropped = recent.push(item);
      if (dropped !== endOfSequence) yield dropped;
    }
  }, source.traits);
}

export function takeWhile(source: Source, callback: unknown): Source {
  const predicate = checkFunction(callback, 'predicate');
  const untilFailure: Callback = (item, index) => (predicate(item, index) ? item : endOfSequence);
  return new Source(() => selectCursor(source.open(), untilFailure), mayEnd(source.traits));
}

export function skipWhile(source: Source, callback: unknown): Source {
  const predicate = checkFunction(callback, 'predicate');
  return defer(() => {
    let isTaking = false;
    return where(source, (item: unknown, index: number) => (isTaking ||= !predicate(item, index)));
  }, source.traits);
}

export function chunk(source: Source, size: number): Source {
  checkAtLeast(size, 1, 'size');
  return generate(function* () {
    let items: unknown[] = [];
    for (const item of source) {
      checkBuffer(items.push(item));
      if (items.length < size) continue;
      yield items;
      items = [];
    }
    if (items.length > 0) yield items;
  }, source.traits);
}
