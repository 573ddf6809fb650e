// The operators that count, test or fold a sequence.
import { isInstance } from '../../core/boxing.ts';
import { iCollection, iObjectCollection } from '../../core/interfaces.ts';
import type { Reference } from '../../core/reference.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import type { Value } from '../../core/type-spec.ts';
import { List } from '../collections/list.ts';
import {
  type Elements,
  type Equality,
  equalityOf,
  type Func,
  queryOf,
  sequenceOf,
} from './arguments.ts';
import { hidesCount } from './query-types.ts';

interface ICollection {
  readonly Count: number;
  Contains(item: Value): boolean;
}

function count(_element: RuntimeType, source: Elements, predicate?: Func): number {
  const query = queryOf(source);
  return predicate === undefined ? query.count() : query.count(predicate);
}

function knownCount(element: RuntimeType, source: Elements): number | undefined {
  const query = queryOf(source);
  if (isInstance(iCollection.of(element), source) || isInstance(iObjectCollection, source)) {
    return (source as unknown as ICollection).Count;
  }
  return typeof source === 'string' || hidesCount(source)
    ? undefined
    : query.tryGetNonEnumeratedCount();
}

/** .NET asks a collection, which may have a comparer of its own. */
export function answersContains(element: RuntimeType, source: Elements): boolean {
  const isPlain = Array.isArray(source) || source instanceof List;
  return !isPlain && isInstance(iCollection.of(element), source);
}

export const aggregation = {
  Count: count,

  LongCount: (element: RuntimeType, source: Elements, predicate?: Func): bigint =>
    BigInt(count(element, source, predicate)),

  TryGetNonEnumeratedCount(element: RuntimeType, source: Elements, result: Reference): boolean {
    const known = knownCount(element, source);
    result.value = known ?? 0;
    return known !== undefined;
  },

  Any(_element: RuntimeType, source: Elements, predicate?: Func): boolean {
    const query = queryOf(source);
    return predicate === undefined ? query.any() : query.any(predicate);
  },

  All: (_element: RuntimeType, source: Elements, predicate: Func): boolean =>
    queryOf(source).all(predicate),

  Contains(element: RuntimeType, source: Elements, value: Value, comparer?: Equality): boolean {
    if (comparer === undefined && answersContains(element, source)) {
      return (source as unknown as ICollection).Contains(value);
    }
    return queryOf(source).contains(value, equalityOf(element, comparer));
  },

  SequenceEqual: (
    element: RuntimeType,
    first: Elements,
    second: Elements,
    comparer?: Equality,
  ): boolean =>
    queryOf(first, 'first').sequenceEqual(
      sequenceOf(second, 'second'),
      equalityOf(element, comparer),
    ),

  Aggregate: (_element: RuntimeType, source: Elements, func: Func): Value =>
    queryOf(source).aggregate(func),

  AggregateFrom: (
    _element: RuntimeType,
    _total: RuntimeType,
    source: Elements,
    seed: Value,
    func: Func,
  ): Value => queryOf(source).aggregate(seed, func),

  AggregateToResult: (
    _element: RuntimeType,
    _total: RuntimeType,
    _result: RuntimeType,
    source: Elements,
    seed: Value,
    func: Func,
    resultSelector: Func,
  ): Value => queryOf(source).aggregate(seed, func, resultSelector),
};
