import type { SortKeys } from '../../collections/comparison.ts';
import { sortByKeys } from '../../collections/sort.ts';
import { checkEquality, checkFunction } from '../../core/checks.ts';
import { collect, type Fold } from '../../core/fold.ts';
import { endOfSequence } from '../../core/source.ts';
import { mayEnd } from '../../core/traits.ts';
import * as sync from '../../operators/index.ts';
import { asyncSourceOf } from '../adapters.ts';
import { drain } from '../fold.ts';
import { andThen, type AsyncSource, defer, isPromise } from '../source.ts';
import { select, where } from './streaming.ts';

/** A lazy operator that must `gather` all of its result before it yields anything. */
function gathered(
  source: AsyncSource,
  gather: (signal: AbortSignal) => Promise<unknown[]>,
): AsyncSource {
  return defer(async signal => asyncSourceOf(await gather(signal)), mayEnd(source.traits));
}

export function buffered(
  source: AsyncSource,
  fold: (signal: AbortSignal) => Fold<unknown[]>,
): AsyncSource {
  return gathered(source, signal => drain(source, fold(signal), signal));
}

export function rearrange(
  source: AsyncSource,
  change: (items: unknown[]) => unknown[],
): AsyncSource {
  return gathered(source, signal => drain(source, collect(), signal).then(change));
}

export function sorted(source: AsyncSource, levels: sync.Level[]): AsyncSource {
  return gathered(source, async signal => {
    const items = await drain(source, collect(), signal);
    const columns: SortKeys[] = [];
    for (const level of levels) {
      const { keySelector } = level;
      const keys: unknown[] = [];
      for (const item of items) {
        signal.throwIfAborted();
        const key = keySelector(item, signal);
        keys.push(isPromise(key) ? await key : key);
      }
      columns.push({ ...level, keys });
    }
    return sortByKeys(items, columns);
  });
}

export function groupBy(source: AsyncSource, args: unknown[]): AsyncSource {
  const [fold, resultSelector] = sync.groupByArguments(args);
  const grouped = buffered(source, () => {
    const { elementSelector, ...rest } = fold();
    // It gets no signal: a second parameter is what marks a result selector.
    return { ...rest, elementSelector: elementSelector && (item => elementSelector(item)) };
  });
  if (!resultSelector) return grouped;
  return select(grouped, (group: sync.Grouping, _index: number, signal: AbortSignal) =>
    resultSelector(group.key, group, signal),
  );
}

export function aggregateBy(
  source: AsyncSource,
  [key, seed, callback, comparer]: unknown[],
): AsyncSource {
  const fold = sync.totals(key, comparer);
  const seedSelector = sync.seedSelectorOf(seed);
  const func = checkFunction(callback, 'func');
  return buffered(source, signal =>
    fold((total, element) =>
      andThen(
        total.value === endOfSequence ? seedSelector(total.key, signal) : total.value,
        before => andThen(func(before, element, signal), after => void (total.value = after)),
      ),
    ),
  );
}

export function sift(
  source: AsyncSource,
  second: unknown,
  keep: sync.Keep,
  selector: unknown,
  comparer: unknown,
): AsyncSource {
  const others = asyncSourceOf(second, 'second');
  const keySelector = checkFunction(selector, 'keySelector');
  const equality = checkEquality(comparer);
  return defer(
    async signal => {
      const admit = await drain(others, sync.sieve(keep, equality), signal);
      return where(source, (item: unknown) => andThen(keySelector(item, signal), admit));
    },
    source.traits | mayEnd(others.traits),
  );
}
