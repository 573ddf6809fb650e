// The operators that read a whole sequence before they give an element.
import { checkNotNull } from '../../core/failures.ts';
import { objectType } from '../../core/objects.ts';
import { defineGenericType } from '../../core/runtime-type.ts';
import type { Sequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import { Dictionary } from '../collections/dictionary.ts';
import { keyValuePairType } from '../collections/key-value-pair.ts';
import type { Equality, Func, Order } from '../linq/arguments.ts';
import { grouping } from '../linq/grouping.ts';
import { iGrouping } from '../linq/groups.ts';
import { ordering } from '../linq/ordering.ts';
import { intType } from '../numbers/types.ts';
import { yielded } from '../tasks/async-methods.ts';
import { type AsyncSequence, iAsyncEnumerable } from '../tasks/async-sequences.ts';
import {
  type Callback,
  callbackOf,
  elementOf,
  forEach,
  gather,
  gatherKeyed,
  keyOf,
  plain,
  query,
  type Source,
  type Type,
  yieldAll,
} from './reading.ts';

interface SortKey {
  type: Type;
  select: Callback;
  comparer: Order;
  isDescending: boolean;
}

interface OrderedSequence extends AsyncSequence {
  unordered: Source;
  sortKeys: readonly SortKey[];
}

const iOrderedAsyncEnumerable = defineGenericType({
  name: 'System.Linq.IOrderedAsyncEnumerable`1',
  kind: 'interface',
  variance: ['out'],
  interfaces: type => [iAsyncEnumerable.of(type)],
});

function sorted(type: Type, unordered: Source, sortKeys: readonly SortKey[]): OrderedSequence {
  const sequence = query(type, unordered, function* (source, token) {
    const elements = yield* gather(source, token);
    let positions: Sequence = [...elements.keys()];
    for (const [level, { type: key, select, comparer, isDescending }] of sortKeys.entries()) {
      const keys: Value[] = [];
      for (const element of elements) keys.push(yield* select(token, element));
      const sort =
        ordering[`${level === 0 ? 'OrderBy' : 'ThenBy'}${isDescending ? 'Descending' : ''}`];
      positions = sort(
        intType,
        key,
        positions as never,
        position => keys[position as number],
        comparer,
      );
    }
    for (const position of positions) yield yielded(elements[position as number]);
  });
  Object.defineProperty(sequence, 'runtimeType', { value: iOrderedAsyncEnumerable.of(type) });
  return Object.assign(sequence, { unordered, sortKeys });
}

const sortBy =
  (isFirst: boolean, isDescending: boolean) =>
  (
    type: Type,
    key: Type,
    source: Source,
    func: Type,
    selector: Func,
    comparer: Order,
  ): AsyncSequence => {
    const sortKey = {
      type: key,
      select: callbackOf(func, selector, 'keySelector'),
      comparer,
      isDescending,
    };
    if (isFirst) return sorted(type, source, [sortKey]);
    const { unordered, sortKeys } = checkNotNull(source, 'source') as OrderedSequence;
    return sorted(type, unordered, [...sortKeys, sortKey]);
  };

const sortByItself =
  (isDescending: boolean) =>
  (type: Type, source: Source, comparer: Order): AsyncSequence =>
    sorted(type, source, [{ type, select: plain(element => element), comparer, isDescending }]);

function groupBy(
  key: Type,
  part: Type,
  source: Source,
  comparer: Equality,
  keySelector: Callback,
  partSelector?: Callback,
): AsyncSequence {
  return query(iGrouping.of(key, part), source, function* (elements, token) {
    const pairs = yield* gatherKeyed(elements, token, keySelector, partSelector);
    yield* yieldAll(
      grouping.GroupPartsBy(objectType, key, part, pairs, keyOf, elementOf, comparer),
    );
  });
}

const combineGroups = (result: Type, groups: AsyncSequence, combine: Callback): AsyncSequence =>
  query(result, groups, (all, token) =>
    forEach(all, token, function* (group) {
      yield yielded(yield* combine(token, (group as { Key: Value }).Key, group));
    }),
  );

function aggregateBy(
  key: Type,
  total: Type,
  source: Source,
  comparer: Equality,
  keySelector: Callback,
  seedOf: Callback,
  combine: Callback,
): AsyncSequence {
  return query(keyValuePairType.of(key, total), source, function* (elements, token) {
    const totals = new Dictionary(key, total).init(comparer);
    yield* forEach(elements, token, function* (element) {
      const found = yield* keySelector(token, element);
      const before = totals.ContainsKey(found)
        ? totals.get_Item(found)
        : yield* seedOf(token, found);
      totals.set_Item(found, yield* combine(token, before, element));
    });
    yield* yieldAll(totals);
  });
}

export const buffering = {
  Order: sortByItself(false),
  OrderDescending: sortByItself(true),
  OrderBy: sortBy(true, false),
  OrderByDescending: sortBy(true, true),
  ThenBy: sortBy(false, false),
  ThenByDescending: sortBy(false, true),

  Reverse: (type: Type, source: Source) =>
    query(type, source, function* (elements, token) {
      yield* yieldAll((yield* gather(elements, token)).reverse());
    }),

  Shuffle: (type: Type, source: Source) =>
    query(type, source, function* (elements, token) {
      yield* yieldAll(ordering.Shuffle(type, yield* gather(elements, token)));
    }),

  TakeLast: (type: Type, source: Source, count: number) =>
    query(type, source, function* (elements, token) {
      if (count > 0) yield* yieldAll((yield* gather(elements, token)).slice(-count));
    }),

  GroupBy: (
    type: Type,
    key: Type,
    source: Source,
    func: Type,
    selector: Func,
    comparer: Equality,
  ) => groupBy(key, type, source, comparer, callbackOf(func, selector, 'keySelector')),

  GroupPartsBy: (
    _: Type,
    key: Type,
    part: Type,
    source: Source,
    ...rest: [Type, Func, Type, Func, Equality]
  ) =>
    groupBy(
      key,
      part,
      source,
      rest[4],
      callbackOf(rest[0], rest[1], 'keySelector'),
      callbackOf(rest[2], rest[3], 'elementSelector'),
    ),

  GroupByToResults(
    type: Type,
    key: Type,
    result: Type,
    source: Source,
    ...rest: [Type, Func, Type, Func, Equality]
  ): AsyncSequence {
    const groups = groupBy(key, type, source, rest[4], callbackOf(rest[0], rest[1], 'keySelector'));
    return combineGroups(result, groups, callbackOf(rest[2], rest[3], 'resultSelector'));
  },

  GroupPartsByToResults(
    _: Type,
    key: Type,
    part: Type,
    result: Type,
    source: Source,
    ...rest: [Type, Func, Type, Func, Type, Func, Equality]
  ): AsyncSequence {
    const groups = groupBy(
      key,
      part,
      source,
      rest[6],
      callbackOf(rest[0], rest[1], 'keySelector'),
      callbackOf(rest[2], rest[3], 'elementSelector'),
    );
    return combineGroups(result, groups, callbackOf(rest[4], rest[5], 'resultSelector'));
  },

  CountBy(
    _: Type,
    key: Type,
    source: Source,
    func: Type,
    selector: Func,
    comparer: Equality,
  ): AsyncSequence {
    const select = callbackOf(func, selector, 'keySelector');
    return query(keyValuePairType.of(key, intType), source, function* (elements, token) {
      const pairs = yield* gatherKeyed(elements, token, select);
      yield* yieldAll(grouping.CountBy(objectType, key, pairs, keyOf, comparer));
    });
  },

  AggregateBy: (
    _: Type,
    key: Type,
    total: Type,
    source: Source,
    ...rest: [Type, Func, Value, Type, Func, Equality]
  ) =>
    aggregateBy(
      key,
      total,
      source,
      rest[5],
      callbackOf(rest[0], rest[1], 'keySelector'),
      plain(() => rest[2]),
      callbackOf(rest[3], rest[4], 'func'),
    ),

  AggregateByWithSeedSelector: (
    _: Type,
    key: Type,
    total: Type,
    source: Source,
    ...rest: [Type, Func, Type, Func, Type, Func, Equality]
  ) =>
    aggregateBy(
      key,
      total,
      source,
      rest[6],
      callbackOf(rest[0], rest[1], 'keySelector'),
      callbackOf(rest[2], rest[3], 'seedSelector'),
      callbackOf(rest[4], rest[5], 'func'),
    ),
};
