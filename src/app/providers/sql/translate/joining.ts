// The ways to put two SELECTs side by side.
import * as sql from '../query/build.ts';
import {
  allSources,
  isPaged,
  isPlain,
  outerReferences,
  ownSources,
  referencesOf,
} from '../query/inspect.ts';
import type { Join, Ordering, Source, Sql } from '../query/tree.ts';
import { asUndefined } from '../values.ts';
import { storedValue, withoutConversion } from './columns.ts';
import { derivedColumn, nest, withoutRepeatedKeys } from './rows.ts';
import { mapScalars, onlyIf, scalarsOf } from './shapes.ts';
import { aggregateOver } from './aggregation.ts';
import { type Rows, sequence, type Term } from './term.ts';

/** Rows whose sources can stand after those of another SELECT without changing their meaning. */
export function joinable(rows: Rows): Rows {
  const keepsLeft = rows.joins.every(({ kind }) => kind === 'INNER' || kind === 'LEFT');
  return isPlain(rows) && keepsLeft ? rows : nest(rows);
}

/**
 * SQLite builds an index for a join on columns, but compares every pair of rows on a conversion.
 * A subquery with a LIMIT, even -1 for none, is computed first, which makes a column of each value.
 */
export function withIndexableKey(rows: Rows, keyOf: (element: Term) => Term): Rows {
  const keys = scalarsOf(keyOf(rows.element));
  if (keys.every(key => withoutConversion(key.sql) === key.sql)) return rows;
  return nest(isPaged(rows) ? rows : { ...rows, limit: -1, isLimitFixed: true });
}

/** What tells a source's rows apart: a table's key, or else its columns in the element. */
function identifiers(source: Source, element: Term): Sql[] {
  if (source.kind === 'table' && source.table.schema.key.length > 0) {
    const { columns, key } = source.table.schema;
    return columns
      .filter(({ name }) => key.includes(name))
      .map(column => storedValue(source, column));
  }
  return scalarsOf(element)
    .map(column => column.sql)
    .filter(value => value.kind === 'column' && value.source === source);
}

/** `inner` is sorted within each row of `outer`, so the outer rows must have no ties. */
export function joinedOrder(outer: Rows, inner: Rows): Ordering[] {
  if (inner.orderBy.length === 0) return outer.orderBy;
  const tieBreakers = ownSources(outer)
    .flatMap(source => identifiers(source, outer.element))
    .map(key => ({ key, isDescending: false }));
  return withoutRepeatedKeys([...outer.orderBy, ...tieBreakers, ...inner.orderBy]);
}

/** `outer` is plain and `inner` joinable. The element is still the outer one. */
export function innerJoin(outer: Rows, inner: Rows, ...on: Sql[]): Rows {
  const tests = [...on, ...inner.where].filter(test => test !== sql.trueValue);
  const isUnit = inner.from.kind === 'unit';
  const later = allSources(inner).filter(
    source => !allSources({ ...inner, joins: [] }).includes(source),
  );
  const needsLaterSource = (test: Sql): boolean =>
    isUnit || referencesOf(test).some(({ source }) => later.includes(source));
  const first: Join = {
    kind: 'INNER',
    source: inner.from,
    on: tests.filter(test => !needsLaterSource(test)),
  };
  return {
    ...outer,
    joins: [...outer.joins, ...(isUnit ? [] : [first]), ...inner.joins],
    where: [...outer.where, ...tests.filter(needsLaterSource)],
    orderBy: joinedOrder(outer, inner),
  };
}

/** One source, with a column that is NULL only where an outer join found no row of it. */
export interface OuterJoinSide {
  rows: Rows;
  isPresent: Sql;
  /** Its element, or undefined where it is missing. */
  optional: Term;
}

function nonNullColumnOf({ from: source, element }: Rows): Sql | undefined {
  if (source.kind === 'table') {
    const column = source.table.schema.columns.find(({ nulls }) => !nulls);
    return column && storedValue(source, column);
  }
  const own = scalarsOf(element).find(
    ({ sql: value }) => value.kind === 'column' && value.source === source && !value.nulls,
  );
  return (
    own?.sql ??
    (source.kind === 'derived' ? derivedColumn(source, sql.integer(1), 'found') : undefined)
  );
}

/** A filter can stay outside only if it may go into the ON of a LEFT JOIN. */
export function outerJoinSide(rows: Rows, mayFilter: boolean): OuterJoinSide {
  const isSingle =
    isPlain(rows) && rows.joins.length === 0 && (mayFilter || rows.where.length === 0);
  const nonNullColumn = isSingle && nonNullColumnOf(rows);
  if (!nonNullColumn) return outerJoinSide(nest(rows), mayFilter);
  const isPresent = sql.not(sql.isNull({ ...nonNullColumn, nulls: asUndefined }));
  return { rows, isPresent, optional: onlyIf(isPresent, rows.element, rows.from) };
}

export function outerJoin(outer: Rows, kind: Join['kind'], inner: Rows, ...on: Sql[]): Rows {
  const join = { kind, source: inner.from, on: [...on, ...inner.where] };
  return { ...outer, joins: [...outer.joins, join], orderBy: joinedOrder(outer, inner) };
}

/** Whether a derived table of `inner` refers to `outer`, which takes a lateral join. */
export function isLateral(outer: Rows, inner: Rows): boolean {
  const sources = allSources(outer);
  return outerReferences({ select: inner, columns: scalarsOf(inner.element) }).some(
    ({ source, isInDerivedTable }) => isInDerivedTable && sources.includes(source),
  );
}

/** SQLite has no lateral join, but it can unpack a JSON array that a subquery makes for each row. */
export function lateralThroughJson(inner: Rows): Rows {
  const array = aggregateOver(
    sequence(() => inner),
    {
      over({ element, orderBy }) {
        const row = sql.call(
          'json_array',
          'string',
          ...scalarsOf(element).map(column => column.sql),
        );
        return { ...sql.aggregate('json_group_array', 'string', row), orderBy };
      },
    },
  );
  const source: Source = { kind: 'each', array };
  const column = (name: string): Sql => ({
    kind: 'column',
    source,
    name,
    type: 'unknown',
    nulls: 0,
  });
  let index = 0;
  return {
    ...sql.selectFrom(source),
    element: mapScalars(inner.element, ({ type, nulls }) => ({
      ...sql.binary(column('value'), '->>', sql.integer(index++), type),
      nulls,
    })),
    orderBy: inner.orderBy.length > 0 ? [{ key: column('key'), isDescending: false }] : [],
  };
}
