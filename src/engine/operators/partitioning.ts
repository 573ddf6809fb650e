import { ringBuffer } from '../collections/ring-buffer.ts';
import { checkBuffer } from '../core/buffer-limit.ts';
import { checkAtLeast, checkFunction } from '../core/checks.ts';
import { defer, empty, generate } from '../core/create-source.ts';
import { type Cursor, endOfSequence } from '../core/cursor.ts';
import { type Fold, run } from '../core/fold.ts';
import { type Count, Source } from '../core/source.ts';
import { mayEnd } from '../core/traits.ts';
import { type IndexFromEnd, isFromEnd, offsetOf } from '../position.ts';
import { type Bounds, keepsNothing } from './bounds.ts';
import { buffered } from './buffering.ts';
import { where } from './filtering.ts';

function sliceCursor(input: Cursor, start: number, end: number): Cursor {
  let read = 0;
  return {
    next() {
      while (read < end) {
        const item = input.next();
        read++;
        if (read > start || item === endOfSequence) return item;
      }
      return endOfSequence;
    },
    close: input.close,
  };
}

export function countOfSlice(source: Source, start: number, end: number): Count {
  return () => {
    const count = source.count();
    return count === undefined ? undefined : offsetOf(end, count) - offsetOf(start, count);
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

/** Collects a range whose start is counted from the end. It holds only the latest elements. */
export function tail(start: IndexFromEnd, end: number | IndexFromEnd): Fold<unknown[]> {
  const latest = ringBuffer(start.fromEnd);
  let count = 0;
  return {
    add(item) {
      latest.push(item);
      count++;
    },
    result() {
      const length = offsetOf(end, count) - offsetOf(start, count);
      return latest.toArray().slice(0, Math.max(0, length));
    },
  };
}

function withoutLast(source: Source, count: number): Source {
  return generate(function* () {
    const latest = ringBuffer(count);
    for (const item of source) {
      const evicted = latest.push(item);
      if (evicted) yield evicted.item;
    }
  }, source.traits);
}

export function between(source: Source, bounds: Bounds): Source {
  const [start, end] = bounds;
  if (keepsNothing(bounds)) return empty;
  if (isFromEnd(start)) return buffered(source, () => run(source, tail(start, end)));
  if (isFromEnd(end)) return withoutLast(slice(source, start, Infinity), end.fromEnd);
  return slice(source, start, end);
}

export function takeWhile(source: Source, callback: unknown): Source {
  const predicate = checkFunction(callback, 'predicate');
  const open = (): Cursor => {
    const input = source.open();
    let index = 0;
    return {
      next() {
        const item = input.next();
        return item !== endOfSequence && predicate(item, index++) ? item : endOfSequence;
      },
      close: input.close,
    };
  };
  return new Source(open, mayEnd(source.traits));
}

export function skipWhile(source: Source, callback: unknown): Source {
  const predicate = checkFunction(callback, 'predicate');
  return defer(() => {
    let isSkipping = true;
    return where(source, (item: unknown, index: number) => {
      if (isSkipping && !predicate(item, index)) isSkipping = false;
      return !isSkipping;
    });
  }, source.traits);
}

export function chunk(source: Source, size: number): Source {
  checkAtLeast(size, 1, 'size');
  return generate(function* () {
    let items: unknown[] = [];
    for (const item of source) {
      items.push(item);
      checkBuffer(items.length);
      if (items.length < size) continue;
      yield items;
      items = [];
    }
    if (items.length > 0) yield items;
  }, source.traits);
}
