import type { Enumerable, KeyValuePair as Pair } from '../../../../../../engine/index.ts';
import { checkNotNull } from '../../core/failures.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import { typedSequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import { KeyValuePair, keyValuePairType } from '../collections/key-value-pair.ts';
import { intType } from '../numbers/types.ts';
import {
  type Elements,
  type Equality,
  equalityOf,
  type Func,
  type Query,
  queryOf,
} from './arguments.ts';
import { groupingType, iGrouping } from './groups.ts';
import { defineQuery } from './query-types.ts';

const groupsQuery = defineQuery('GroupByIterator`2', (element, key) => iGrouping.of(key, element));
const partGroupsQuery = defineQuery('GroupByIterator`3', (_, key, part) => iGrouping.of(key, part));
const resultsQuery = defineQuery('GroupByResultIterator`3');
const partResultsQuery = defineQuery('GroupByResultIterator`4');
const countByQuery = defineQuery('<CountByIterator>d__53`2', (_, key) =>
  keyValuePairType.of(key, intType),
);
const aggregateByQuery = defineQuery('<AggregateByIterator>d__50`3', (_, key, total) =>
  keyValuePairType.of(key, total),
);

const theGroup: Func = (_key, group) => group;

/** Every `GroupBy` has a result selector for the engine, which gives each group its type. */
function typingGroups(
  key: RuntimeType,
  element: RuntimeType,
  resultSelector: Func,
): (key: Value, group: Query) => Value {
  const type = groupingType.of(key, element);
  checkNotNull(resultSelector, 'resultSelector');
  return (value, group) => resultSelector(value, typedSequence(type, group));
}

function asPairs(
  key: RuntimeType,
  total: RuntimeType,
  totals: Enumerable<Pair<Value, Value>>,
): Query {
  const type = keyValuePairType.of(key, total);
  return totals.select(pair => KeyValuePair.of(type, pair.key, pair.value));
}

function aggregateBy(
  element: RuntimeType,
  key: RuntimeType,
  total: RuntimeType,
  source: Elements,
  keySelector: Func,
  seedSelector: Func,
  func: Func,
  comparer?: Equality,
): Query {
  const totals = queryOf(source).aggregateBy(
    keySelector,
    checkNotNull(seedSelector, 'seedSelector'),
    func,
    equalityOf(key, comparer),
  );
  return typedSequence(aggregateByQuery.of(element, key, total), asPairs(key, total, totals));
}

export const grouping = {
  GroupBy(
    element: RuntimeType,
    key: RuntimeType,
    source: Elements,
    keySelector: Func,
    comparer?: Equality,
  ): Query {
    const query = queryOf(source).groupBy(
      keySelector,
      typingGroups(key, element, theGroup),
      equalityOf(key, comparer),
    );
    return typedSequence(groupsQuery.of(element, key), query);
  },

  GroupPartsBy(
    element: RuntimeType,
    key: RuntimeType,
    part: RuntimeType,
    source: Elements,
    keySelector: Func,
    elementSelector: Func,
    comparer?: Equality,
  ): Query {
    const query = queryOf(source).groupBy(
      keySelector,
      elementSelector,
      typingGroups(key, part, theGroup),
      equalityOf(key, comparer),
    );
    return typedSequence(partGroupsQuery.of(element, key, part), query);
  },

  GroupByToResults(
    element: RuntimeType,
    key: RuntimeType,
    result: RuntimeType,
    source: Elements,
    keySelector: Func,
    resultSelector: Func,
    comparer?: Equality,
  ): Query {
    const query = queryOf(source).groupBy(
      keySelector,
      typingGroups(key, element, resultSelector),
      equalityOf(key, comparer),
    );
    return typedSequence(resultsQuery.of(element, key, result), query);
  },

  GroupPartsByToResults(
    element: RuntimeType,
    key: RuntimeType,
    part: RuntimeType,
    result: RuntimeType,
    source: Elements,
    keySelector: Func,
    elementSelector: Func,
    resultSelector: Func,
    comparer?: Equality,
  ): Query {
    const query = queryOf(source).groupBy(
      keySelector,
      elementSelector,
      typingGroups(key, part, resultSelector),
      equalityOf(key, comparer),
    );
    return typedSequence(partResultsQuery.of(element, key, part, result), query);
  },

  CountBy(
    element: RuntimeType,
    key: RuntimeType,
    source: Elements,
    keySelector: Func,
    comparer?: Equality,
  ): Query {
    const counts = queryOf(source).countBy(keySelector, equalityOf(key, comparer));
    return typedSequence(countByQuery.of(element, key), asPairs(key, intType, counts));
  },

  AggregateBy: (
    element: RuntimeType,
    key: RuntimeType,
    total: RuntimeType,
    source: Elements,
    keySelector: Func,
    seed: Value,
    func: Func,
    comparer?: Equality,
  ): Query => aggregateBy(element, key, total, source, keySelector, () => seed, func, comparer),

  AggregateByWithSeedSelector: aggregateBy,
};
