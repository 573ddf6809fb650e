import { ringBuffer } from '../../collections/ring-buffer.ts';
import { checkBuffer } from '../../core/buffer-limit.ts';
import { checkAtLeast, checkFunction } from '../../core/checks.ts';
import { endOfSequence } from '../../core/source.ts';
import { mayEnd } from '../../core/traits.ts';
import { type Bounds, keepsNothing, tail } from '../../operators/partitioning.ts';
import { isFromEnd } from '../../position.ts';
import { asyncSourceOf } from '../adapters.ts';
import { andThen, AsyncSource, defer, isPromise } from '../source.ts';
import { buffered } from './buffering.ts';
import { where } from './streaming.ts';

export function between(source: AsyncSource, [start, end]: Bounds): AsyncSource {
  if (keepsNothing(start, end)) return asyncSourceOf([]);
  if (isFromEnd(start)) return buffered(source, () => tail(start, end));
  const [stop, heldBack] = isFromEnd(end) ? [Infinity, end.fromEnd] : [end, 0];
  return new AsyncSource(
    async function* (signal) {
      const recent = ringBuffer(heldBack);
      let index = 0;
      for await (const item of source.open(signal)) {
        const released = index++ < start ? endOfSequence : recent.push(item);
        if (released !== endOfSequence) yield released;
        if (index === stop) return;
      }
    },
    stop === Infinity ? source.traits : mayEnd(source.traits),
  );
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
  return defer(() => {
    let isTaking = false;
    return where(
      source,
      (...args: unknown[]) => isTaking || andThen(predicate(...args), skips => (isTaking = !skips)),
    );
  }, source.traits);
}

export function chunk(source: AsyncSource, size: number): AsyncSource {
  checkAtLeast(size, 1, 'size');
  return new AsyncSource(async function* (signal) {
    let items: unknown[] = [];
    for await (const item of source.open(signal)) {
      checkBuffer(items.push(item));
      if (items.length < size) continue;
      yield items;
      items = [];
    }
    if (items.length > 0) yield items;
  }, source.traits);
}
