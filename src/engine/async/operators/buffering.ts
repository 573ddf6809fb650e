import type { SortKeys, SortLevel } from '../../collections/sort-order.ts';
import { sortByKeys } from '../../collections/sort.ts';
import { collect, type Fold } from '../../core/fold.ts';
import { mayEnd } from '../../core/traits.ts';
import * as sync from '../../operators/index.ts';
import { asyncSourceOf } from '../adapters.ts';
import { drain } from '../fold.ts';
import { andThen, type AsyncSource, defer, isPromise } from '../source.ts';
import { select } from './streaming.ts';

/** An operator over `source` that computes its whole result with `read` at the start of each pass. */
function precomputed(
  source: AsyncSource,
  read: (signal: AbortSignal) => Promise<unknown[]>,
): AsyncSource {
  return defer(async signal => asyncSourceOf(await read(signal)), mayEnd(source.traits));
}

/** An operator that runs a new fold over all of `source` on each pass, and yields its result. */
export function buffered(
  source: AsyncSource,
  createFold: (signal: AbortSignal) => Fold<unknown[]>,
): AsyncSource {
  return precomputed(source, signal => drain(source, createFold(signal), signal));
}

export function reverse(source: AsyncSource): AsyncSource {
  return precomputed(source, async signal => (await drain(source, collect(), signal)).reverse());
}

export function shuffle(source: AsyncSource): AsyncSource {
  return precomputed(source, signal => drain(source, collect(), signal).then(sync.shuffleArray));
}

export function sorted(source: AsyncSource, levels: readonly SortLevel[]): AsyncSource {
  return precomputed(source, async signal => {
    const items = await drain(source, collect(), signal);
    const keysByLevel: SortKeys[] = [];
    for (const level of levels) {
      const { keySelector } = level;
      const keys: unknown[] = [];
      for (const item of items) {
        signal.throwIfAborted();
        const key = keySelector(item, signal);
        keys.push(isPromise(key) ? await key : key);
      }
      keysByLevel.push({ level, keys });
    }
    return sortByKeys(items, keysByLevel);
  });
}

export function groupBy(source: AsyncSource, args: unknown[]): AsyncSource {
  const {
    keySelector,
    elementSelector: given,
    resultSelector,
    equality,
  } = sync.groupByArguments(args);
  // An element selector gets no signal, because a second parameter marks a result selector.
  const elementSelector = given && ((item: unknown) => given(item));
  const grouped = buffered(source, () =>
    sync.groupings({ keySelector, elementSelector, equality }),
  );
  if (!resultSelector) return grouped;
  return select(grouped, (group: sync.Grouping, _index: number, signal: AbortSignal) =>
    resultSelector(group.key, group, signal),
  );
}

export function aggregateBy(source: AsyncSource, args: unknown[]): AsyncSource {
  const options = sync.aggregateByArguments(args);
  const { seedSelector, func } = options;
  return buffered(source, signal =>
    sync.totalsByKey(options, (total, element, isNew) => {
      const before = isNew ? seedSelector(total.key, signal) : total.value;
      const after = andThen(before, value => func(value, element, signal));
      return andThen(after, value => {
        total.value = value;
      });
    }),
  );
}

export function countBy(source: AsyncSource, keySelector: unknown, comparer: unknown): AsyncSource {
  return aggregateBy(source, sync.countByAsAggregateBy(keySelector, comparer));
}
