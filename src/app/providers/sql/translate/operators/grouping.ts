// groupBy, and the operators that keep one row of each kind.
import { Untranslatable } from '../../errors.ts';
import * as sql from '../../query/build.ts';
import { isSame } from '../../query/inspect.ts';
import type { Group, Ordering, Sql } from '../../query/tree.ts';
import { equalValues } from '../comparisons.ts';
import { filter, map, numbered, plain, unpaged } from '../rows.ts';
import { flattened, identityOf } from '../shapes.ts';
import { countAggregation, aggregateOver } from '../aggregation.ts';
import { type Rows, scalar, sequence, type Sequence, type Term, tuple } from '../term.ts';
import { mapped, step } from './basics.ts';
import { lambda, noComparer, type Operators, optionalLambda } from './operator.ts';

type Selector = (element: Term) => Term;

const itself: Selector = element => element;
const keysOf = (key: Term): Sql[] => identityOf(key).map(column => column.sql);

/** The leading sort keys that are among `keys`, and those after them that still matter. */
function splitOrder(orderBy: Ordering[], keys: Sql[]): [shared: Ordering[], rest: Ordering[]] {
  const other = orderBy.findIndex(order => !keys.some(key => isSame(key, order.key)));
  if (other < 0) return [orderBy, []];
  const shared = orderBy.slice(0, other);
  const decides = keys.every(key => shared.some(order => isSame(key, order.key)));
  return [shared, decides ? [] : orderBy.slice(other)];
}

/** As in memory, the groups of sorted rows come in the order of their first rows. */
function group(source: Rows, keyOf: Selector): { groups: Rows & { group: Group }; rows: Rows } {
  const rows = plain(source);
  const key = keyOf(rows.element);
  const keys = keysOf(key);
  const [shared, rest] = splitOrder(rows.orderBy, keys);
  if (rest.length > 1 || rest[0]?.key.nulls) {
    const [outer, position] = numbered(rows);
    return group({ ...outer, orderBy: [{ key: position, isDescending: false }] }, keyOf);
  }
  const first = rest.map(({ key, isDescending }) => ({
    key: sql.aggregate(isDescending ? 'max' : 'min', key.type, key),
    isDescending,
  }));
  const by = { from: rows.from, keys: keys.length > 0 ? keys : [sql.nullValue] };
  return { rows, groups: { ...rows, element: key, group: by, orderBy: [...shared, ...first] } };
}

function groupBy(source: Sequence, keyOf: Selector, elementOf = itself): Sequence {
  return sequence(() => {
    const { groups, rows } = group(source.open(), keyOf);
    const key = groups.element;
    const open = (): Rows =>
      filter(plain(source.open()), element => equalValues(keyOf(element), key));
    const members = { group: groups.group, sequence: sequence(() => ({ ...rows, where: [] })) };
    return { ...groups, element: { ...mapped({ ...sequence(open), members }, elementOf), key } };
  });
}

const keyAndElements = (grouping: Term): [Term, Sequence] => {
  const { key, ...elements } = grouping as Sequence;
  return [key as Term, elements];
};

export function distinct(source: Rows): Rows {
  const rows = unpaged(source);
  if (rows.distinct) return rows;
  const columns = identityOf(rows.element);
  const [shared, rest] = splitOrder(rows.orderBy, keysOf(rows.element));
  if (rest.length > 0) return group(rows, flattened).groups;
  return { ...rows, element: withoutSubqueries(rows.element), distinct: columns, orderBy: shared };
}

/** Drops the `only` subquery of optional values, since DISTINCT can compare nothing but columns. */
function withoutSubqueries(term: Term): Term {
  if (term.kind === 'optional') return flattened(term);
  if (term.kind !== 'record') return term;
  return {
    ...term,
    fields: new Map(Array.from(term.fields, ([key, field]) => [key, withoutSubqueries(field)])),
  };
}

export function distinctBy(source: Sequence, keyOf: Selector): Sequence {
  return sequence(() => {
    const [rows, position] = numbered(source.open(), element => keysOf(keyOf(element)));
    return filter(rows, () => sql.compare(position, '=', sql.integer(1)));
  });
}

export const grouping: Operators<Sequence> = {
  groupBy(source, keySelector, second, third) {
    const { call: keyOf } = lambda(keySelector, 'keySelector');
    const selector = optionalLambda(second, 'elementSelector');
    const last = optionalLambda(third, 'resultSelector');
    if (last && !selector) throw new Untranslatable(noComparer);
    const result = last ?? (selector && selector.arity >= 2 ? selector : undefined);
    const groups = groupBy(source, keyOf, result === selector ? itself : selector?.call);
    return result ? mapped(groups, one => result.call(...keyAndElements(one))) : groups;
  },
  countBy(source, keySelector) {
    const groups = groupBy(source, lambda(keySelector, 'keySelector').call);
    return sequence(() =>
      map(groups.open(), one => {
        const [key, elements] = keyAndElements(one);
        return tuple([key, scalar(aggregateOver(elements, countAggregation))], 'pair');
      }),
    );
  },
  distinct: source => step(source, distinct),
  distinctBy: (source, keySelector) => distinctBy(source, lambda(keySelector, 'keySelector').call),
};
