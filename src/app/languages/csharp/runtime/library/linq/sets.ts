import type { RuntimeType } from '../../core/runtime-type.ts';
import { typedSequence } from '../../core/sequences.ts';
import {
  type Elements,
  type Equality,
  equalityOf,
  type Func,
  type Query,
  queryOf,
  sequenceOf,
} from './arguments.ts';
import { defineQuery, firstArgument } from './query-types.ts';

const distinctQuery = defineQuery('DistinctIterator`1');
const distinctByQuery = defineQuery('<DistinctByIterator>d__67`2', firstArgument);

function byElement(method: 'union' | 'intersect' | 'except', name: string) {
  const definition = defineQuery(name);
  return (element: RuntimeType, first: Elements, second: Elements, comparer?: Equality): Query => {
    const query = queryOf(first, 'first')[method](
      sequenceOf(second, 'second'),
      equalityOf(element, comparer),
    );
    return typedSequence(definition.of(element), query);
  };
}

function byKey(method: 'unionBy' | 'intersectBy' | 'exceptBy', name: string) {
  const definition = defineQuery(name, firstArgument);
  return (
    element: RuntimeType,
    key: RuntimeType,
    first: Elements,
    second: Elements,
    keySelector: Func,
    comparer?: Equality,
  ): Query => {
    const query = queryOf(first, 'first')[method](
      sequenceOf(second, 'second'),
      keySelector,
      equalityOf(key, comparer),
    );
    return typedSequence(definition.of(element, key), query);
  };
}

export const sets = {
  Distinct: (element: RuntimeType, source: Elements, comparer?: Equality): Query =>
    typedSequence(
      distinctQuery.of(element),
      queryOf(source).distinct(equalityOf(element, comparer)),
    ),

  DistinctBy(
    element: RuntimeType,
    key: RuntimeType,
    source: Elements,
    keySelector: Func,
    comparer?: Equality,
  ): Query {
    const query = queryOf(source).distinctBy(keySelector, equalityOf(key, comparer));
    return typedSequence(distinctByQuery.of(element, key), query);
  },

  Union: byElement('union', 'UnionIterator2`1'),
  Intersect: byElement('intersect', '<IntersectIterator>d__121`1'),
  Except: byElement('except', '<ExceptIterator>d__88`1'),
  UnionBy: byKey('unionBy', '<UnionByIterator>d__344`2'),
  IntersectBy: byKey('intersectBy', '<IntersectByIterator>d__122`2'),
  ExceptBy: byKey('exceptBy', '<ExceptByIterator>d__89`2'),
};
