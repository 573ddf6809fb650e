// The operators that give a value and cannot be a sync fold as it stands.
import { checkFunction } from '../../core/checks.ts';
import { endOfSequence } from '../../core/source.ts';
import * as sync from '../../operators/index.ts';
import type { IndexFromEnd } from '../../position.ts';
import { asyncSourceOf } from '../adapters.ts';
import { cancellable, splitSignal } from '../cancellation.ts';
import { drain, runFold } from '../fold.ts';
import { andThen, type AsyncSource } from '../source.ts';
import { between } from './partitioning.ts';
import { concat, zip } from './streaming.ts';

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
  const [[other, comparer], signal] = splitSignal(args, 2);
  const second = asyncSourceOf(other, 'second');
  const pairs = zip(concat(first, [sync.finish]), concat(second, [sync.finish]));
  return runFold(pairs, sync.pairsEqual(comparer), signal);
}

export function aggregate(source: AsyncSource, args: unknown[]): Promise<unknown> {
  const [rest, given] = splitSignal(args, 3);
  const [seed, func, resultSelector] = sync.aggregateArguments(rest);
  let total = seed;
  return cancellable(given, signal => {
    const add = (item: unknown): unknown =>
      andThen(
        total === endOfSequence ? item : func(total, item, signal),
        next => void (total = next),
      );
    const result = (): unknown =>
      resultSelector ? resultSelector(total, signal) : sync.checkAggregated(total);
    return drain(source, { add, result }, signal);
  });
}

export function forEach(source: AsyncSource, callback: unknown, signal: unknown): Promise<void> {
  const action = checkFunction(callback, 'action');
  let index = 0;
  const selector = (item: unknown, own: unknown): unknown => action(item, index++, own);
  return runFold(source, { streams: true, selector, add() {}, result() {} }, signal);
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
