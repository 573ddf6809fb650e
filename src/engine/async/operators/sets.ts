import { checkEquality, checkFunction } from '../../core/checks.ts';
import { longerOf, mayEnd } from '../../core/traits.ts';
import { type SetTest, toKeySet } from '../../operators/sets.ts';
import { asyncSourceOf } from '../adapters.ts';
import { drain } from '../fold.ts';
import { andThen, type AsyncSource, defer } from '../source.ts';
import { concat, where } from './streaming.ts';

function filterBySet(
  source: AsyncSource,
  other: unknown,
  test: SetTest,
  key: unknown,
  comparer: unknown,
): AsyncSource {
  const second = asyncSourceOf(other, 'second');
  const keySelector = checkFunction(key, 'keySelector');
  const equality = checkEquality(comparer);
  const build = async (signal: AbortSignal): Promise<AsyncSource> => {
    const set = await drain(second, toKeySet(equality), signal);
    return where(source, (item: unknown) => andThen(keySelector(item, signal), set[test]));
  };
  return defer(build, longerOf(source.traits, mayEnd(second.traits)));
}

export function exceptBy(
  source: AsyncSource,
  second: unknown,
  key: unknown,
  comparer: unknown,
): AsyncSource {
  return filterBySet(source, second, 'add', key, comparer);
}

export function intersectBy(
  source: AsyncSource,
  second: unknown,
  key: unknown,
  comparer: unknown,
): AsyncSource {
  return filterBySet(source, second, 'delete', key, comparer);
}

export function distinctBy(source: AsyncSource, key: unknown, comparer: unknown): AsyncSource {
  return exceptBy(source, [], key, comparer);
}

export function unionBy(
  source: AsyncSource,
  second: unknown,
  key: unknown,
  comparer: unknown,
): AsyncSource {
  return distinctBy(concat(source, second), key, comparer);
}
