// The operators that give a value and need more than a fold shared with the sync class.
import { equalityOf } from '../../collections/equality.ts';
import { checkFunction } from '../../core/checks.ts';
import * as sync from '../../operators/index.ts';
import type { IndexFromEnd } from '../../position.ts';
import { asyncSourceOf } from '../adapters.ts';
import { cancellable, splitSignal } from '../cancellation.ts';
import { drain, runFold } from '../fold.ts';
import { andThen, type AsyncSource } from '../source.ts';
import { between } from './partitioning.ts';

export function elementAt(
  source: AsyncSource,
  index: number | IndexFromEnd,
  search: sync.Search,
  signal: unknown,
): Promise<unknown> {
  const part = between(source, sync.elementBounds(index));
  return runFold(part, sync.firstOf(search), signal);
}

export function sequenceEqual(first: AsyncSource, args: unknown[]): Promise<boolean> {
  const [[other, comparer], given] = splitSignal(args, 2);
  const second = asyncSourceOf(other, 'second');
  const equality = equalityOf(comparer);
  return cancellable(given, async signal => {
    const right = second.open(signal);
    try {
      for await (const item of first.open(signal)) {
        const step = await right.next();
        if (step.done || !equality.equals(item, step.value)) return false;
      }
      return (await right.next()).done === true;
    } finally {
      await right.return?.();
    }
  });
}

export function aggregate(source: AsyncSource, args: unknown[]): Promise<unknown> {
  const [rest, given] = splitSignal(args, 3);
  const { hasSeed, seed, func, resultSelector } = sync.aggregateArguments(rest);
  return cancellable(given, signal => {
    let total = seed;
    let hasTotal = hasSeed;
    const add = (item: unknown): unknown =>
      andThen(hasTotal ? func(total, item, signal) : item, next => {
        total = next;
        hasTotal = true;
      });
    const result = (): unknown => {
      if (!hasTotal) throw sync.nothingToAggregate();
      return resultSelector ? resultSelector(total, signal) : total;
    };
    return drain(source, { add, result }, signal);
  });
}

export function forEach(source: AsyncSource, callback: unknown, signal: unknown): Promise<void> {
  const action = checkFunction(callback, 'action');
  let index = 0;
  // The action runs as the fold's selector, so that it is awaited and gets the signal.
  const selector = (item: unknown, own: unknown): unknown => action(item, index++, own);
  return runFold(source, { acceptsInfinite: true, selector, add() {}, result() {} }, signal);
}

export function toOutput(source: AsyncSource, args: unknown[]): Promise<number> {
  const [[options], given] = splitSignal(args, 1);
  const { where, format, write, summary } = sync.outputOf(options);
  return cancellable(given, async signal => {
    let read = 0;
    let written = 0;
    for await (const item of source.open(signal)) {
      const index = read++;
      if (!(await where(item, index, signal))) continue;
      await write(await format(item, index, signal), index, signal);
      written++;
    }
    if (summary) await write(await summary(written, signal), read, signal);
    return written;
  });
}
