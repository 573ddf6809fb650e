// Filtering, projection, ordering and paging.
import { type Bounds, isFromEnd, skipBounds, takeBounds } from '../../../../../engine/host.ts';
import { Untranslatable } from '../../errors.ts';
import * as sql from '../../query/build.ts';
import type { Sql } from '../../query/tree.ts';
import { scalarOf } from '../convert.ts';
import { filter, map, skip, take, withoutRepeatedKeys, unpaged } from '../rows.ts';
import {
  approximated,
  isConstant,
  knownValue,
  type Rows,
  sequence,
  type Sequence,
  type Term,
} from '../term.ts';
import { known, lambda, type Operator, type Operators } from './operator.ts';

/**
 * Applies a change to the rows. On the elements of a group, it can become part of an
 * aggregate: `g.where(…).count()`.
 */
export function step(source: Sequence, change: (rows: Rows) => Rows): Sequence {
  const { members } = source;
  return {
    ...sequence(() => change(source.open())),
    members: members && { group: members.group, sequence: step(members.sequence, change) },
  };
}

export const filtered = (source: Sequence, test: (element: Term) => Sql): Sequence =>
  step(source, rows => filter(rows, test));

export const mapped = (source: Sequence, selector: (element: Term) => Term): Sequence =>
  step(source, rows => map(rows, selector));

export function sortKeys(term: Term): Sql[] {
  if (isConstant(term)) return [];
  if (term.kind === 'deferred') return sortKeys(approximated(term));
  if (term.kind === 'record' && term.form !== 'object')
    return [...term.fields.values()].flatMap(sortKeys);
  const key = scalarOf(term);
  return key === sql.trueValue || key === sql.falseValue ? [] : [key];
}

/** Sorting in memory is stable, so an earlier order still decides ties. */
export function sort(
  source: Rows,
  keys: (element: Term) => Sql[],
  isDescending: boolean,
  isFurther = false,
): Rows {
  const rows = unpaged(source);
  const above = rows.orderBy.slice(0, isFurther ? rows.levels : 0);
  const own = withoutRepeatedKeys([
    ...above,
    ...keys(rows.element).map(key => ({ key, isDescending })),
  ]);
  return { ...rows, orderBy: withoutRepeatedKeys([...own, ...rows.orderBy]), levels: own.length };
}

function ordering(isDescending: boolean, isFurther: boolean): Operator<Sequence> {
  return (source, keySelector) => {
    const { call } = lambda(keySelector, 'keySelector');
    return step(source, rows =>
      sort(rows, element => sortKeys(call(element)), isDescending, isFurther),
    );
  };
}

export function reverse(source: Rows): Rows {
  if (source.orderBy.length === 0) {
    throw new Untranslatable('a table has no order and so no end; put orderBy before it');
  }
  const rows = unpaged(source);
  const orderBy = rows.orderBy.map(({ key, isDescending }) => ({
    key,
    isDescending: !isDescending,
  }));
  return { ...rows, orderBy };
}

export function between(source: Sequence, [start, end]: Bounds): Sequence {
  if (isFromEnd(start) || isFromEnd(end))
    throw new Untranslatable('SQL counts rows only from the start');
  return sequence(() => skip(take(source.open(), end), start));
}

const reversed = (source: Sequence): Sequence => sequence(() => reverse(source.open()));

const amount = (term: Term): unknown => known(knownValue(term) ?? term);

export const basics: Operators<Sequence> = {
  where: (source, predicate) => filtered(source, lambda(predicate, 'predicate').test),
  select: (source, selector) => mapped(source, lambda(selector, 'selector').call),
  orderBy: ordering(false, false),
  orderByDescending: ordering(true, false),
  thenBy: ordering(false, true),
  thenByDescending: ordering(true, true),
  order: source => step(source, rows => sort(rows, sortKeys, false)),
  orderDescending: source => step(source, rows => sort(rows, sortKeys, true)),
  reverse: reversed,
  shuffle: source => step(source, rows => sort(rows, () => [sql.call('random', 'integer')], false)),
  skip: (source, count) => between(source, skipBounds(known(count))),
  take: (source, count) => between(source, takeBounds(amount(count))),
  skipLast: (source, count) => reversed(basics.skip(reversed(source), count)),
  takeLast: (source, count) => reversed(basics.take(reversed(source), count)),
};
