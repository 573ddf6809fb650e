import { ringBuffer } from '../../collections/ring-buffer.ts';
import { checkBuffer } from '../../core/buffer-limit.ts';
import { checkAtLeast, checkFunction } from '../../core/checks.ts';
import { mayEnd } from '../../core/traits.ts';
import { type Bounds, keepsNothing } from '../../operators/bounds.ts';
import { tail } from '../../operators/partitioning.ts';
import { isFromEnd } from '../../position.ts';
import { asyncSourceOf } from '../adapters.ts';
import { AsyncSource, isPromise } from '../source.ts';
import { buffered } from './buffering.ts';

function slice(source: AsyncSource, start: number, end: number): AsyncSource {
  return new AsyncSource(
    async function* (signal) {
      let read = 0;
      for await (const item of source.open(signal)) {
        read++;
        if (read > start) yield item;
        if (read === end) return;
      }
    },
    end === Infinity ? source.traits : mayEnd(source.traits),
  );
}

function withoutLast(source: AsyncSource, count: number): AsyncSource {
  return new AsyncSource(async function* (signal) {
    const latest = ringBuffer(count);
    for await (const item of source.open(signal)) {
      const evicted = latest.push(item);
      if (evicted) yield evicted.item;
    }
  }, source.traits);
}

export function between(source: AsyncSource, bounds: Bounds): AsyncSource {
  const [start, end] = bounds;
  if (keepsNothing(bounds)) return asyncSourceOf([]);
  if (isFromEnd(start)) return buffered(source, () => tail(start, end));
  if (isFromEnd(end)) return withoutLast(slice(source, start, Infinity), end.fromEnd);
  return slice(source, start, end);
}

export function takeWhile(source: AsyncSource, callback: unknown): AsyncSource {
  const predicate = checkFunction(callback, 'predicate');
  return new AsyncSource(async function* (signal) {
    let index = 0;
    for await (const item of source.open(signal)) {
      const passes = predicate(item, index++, signal);
      if (!(isPromise(passes) ? await passes : passes)) return;
      yield item;
    }
  }, mayEnd(source.traits));
}

export function skipWhile(source: AsyncSource, callback: unknown): AsyncSource {
  const predicate = checkFunction(callback, 'predicate');
  return new AsyncSource(async function* (signal) {
    let isSkipping = true;
    let index = 0;
    for await (const item of source.open(signal)) {
      if (isSkipping) {
        const skips = predicate(item, index++, signal);
        isSkipping = Boolean(isPromise(skips) ? await skips : skips);
      }
      if (!isSkipping) yield item;
    }
  }, source.traits);
}

export function chunk(source: AsyncSource, size: number): AsyncSource {
  checkAtLeast(size, 1, 'size');
  return new AsyncSource(async function* (signal) {
    let items: unknown[] = [];
    for await (const item of source.open(signal)) {
      items.push(item);
      checkBuffer(items.length);
      if (items.length < size) continue;
      yield items;
      items = [];
    }
    if (items.length > 0) yield items;
  }, source.traits);
}
