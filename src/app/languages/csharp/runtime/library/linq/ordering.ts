import { Source, sourceKey } from '../../../../../../engine/host.ts';
import { from, OrderedEnumerable } from '../../../../../../engine/index.ts';
import { checkNotNull } from '../../core/failures.ts';
import { host } from '../../core/host.ts';
import { iEnumerable } from '../../core/interfaces.ts';
import { addMembers } from '../../core/objects.ts';
import { defineGenericType, type Instance, type RuntimeType } from '../../core/runtime-type.ts';
import { elementTypeOf, typedSequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import {
  type Elements,
  type Func,
  identity,
  type Order,
  type Query,
  queryOf,
} from './arguments.ts';
import { defineQuery, firstArgument } from './query-types.ts';
import { sortKeyOf, unwrappingFailures } from './sort-keys.ts';

export const iOrderedEnumerable = defineGenericType({
  name: 'System.Linq.IOrderedEnumerable`1',
  kind: 'interface',
  variance: ['out'],
  interfaces: type => [iEnumerable.of(type)],
});

const orderedQuery = defineQuery('OrderedIterator`2', firstArgument, iOrderedEnumerable);
const reverseQuery = defineQuery('ReverseIterator`1');
const shuffleQuery = defineQuery('ShuffleIterator`1');

/** The sorts with a comparer that can throw. */
export const fallibleSorts = new WeakSet<object>();

export const isOrdered = (source: Elements): source is OrderedEnumerable<Value> =>
  source instanceof OrderedEnumerable;

/** `part` is a `Take` or a `Skip` of `sort`. Opening it is what sorts. */
export function partOfSort(sort: Elements, part: Query): Query {
  if (!fallibleSorts.has(sort as object)) return part;
  const source = part[sourceKey];
  const open: Source['open'] = () => unwrappingFailures(() => source.open());
  return from(new Source(open, source.traits, () => source.count()));
}

const sortBy =
  (method: 'orderBy' | 'orderByDescending') =>
  (
    element: RuntimeType,
    key: RuntimeType,
    source: Elements,
    keySelector: Func,
    comparer: Order = null,
  ): Query => {
    const query = queryOf(source);
    const { selector, compare, canFail } = sortKeyOf(key, keySelector, comparer);
    const sort = query[method](selector, compare);
    if (canFail) fallibleSorts.add(sort);
    return typedSequence(orderedQuery.of(element, key), sort);
  };

class OrderedMembers {
  CreateOrderedEnumerable(
    this: OrderedEnumerable<Value> & Instance,
    key: RuntimeType,
    keySelector: Func,
    comparer: Order,
    descending: boolean,
  ): Query {
    const { selector, compare, canFail } = sortKeyOf(key, keySelector, comparer);
    const sort = this[descending ? 'thenByDescending' : 'thenBy'](selector, compare);
    if (canFail || fallibleSorts.has(this)) fallibleSorts.add(sort);
    return typedSequence(orderedQuery.of(elementTypeOf(this), key), sort);
  }
}

addMembers(OrderedEnumerable.prototype, OrderedMembers);

interface IOrderedEnumerable {
  CreateOrderedEnumerable(
    key: RuntimeType,
    keySelector: Func,
    comparer: Order,
    descending: boolean,
  ): Query;
}

const thenBy =
  (descending: boolean) =>
  (
    _element: RuntimeType,
    key: RuntimeType,
    source: IOrderedEnumerable | null,
    keySelector: Func,
    comparer: Order = null,
  ): Query =>
    checkNotNull(source, 'source').CreateOrderedEnumerable(key, keySelector, comparer, descending);

export const ordering = {
  OrderBy: sortBy('orderBy'),
  OrderByDescending: sortBy('orderByDescending'),
  ThenBy: thenBy(false),
  ThenByDescending: thenBy(true),

  Order: (element: RuntimeType, source: Elements, comparer?: Order): Query =>
    sortBy('orderBy')(element, element, source, identity, comparer),

  OrderDescending: (element: RuntimeType, source: Elements, comparer?: Order): Query =>
    sortBy('orderByDescending')(element, element, source, identity, comparer),

  Reverse: (element: RuntimeType, source: Elements): Query =>
    typedSequence(reverseQuery.of(element), queryOf(source).reverse()),

  // The engine's own shuffle would give another order when the program is replayed.
  Shuffle: (element: RuntimeType, source: Elements): Query =>
    typedSequence(
      shuffleQuery.of(element),
      queryOf(source).orderBy(() => host().random()),
    ),
};
