// One value from many rows: an aggregate of the GROUP BY at hand where possible, else a subquery.
import * as sql from '../query/build.ts';
import { allSources, isPaged, isPlain, referencesOf } from '../query/inspect.ts';
import type { Sql, SqlOf } from '../query/tree.ts';
import { nest } from './rows.ts';
import type { Rows, Sequence } from './term.ts';

type AggregateNode = SqlOf<'aggregate'>;

export interface Aggregation {
  /** The aggregate over the rows' elements. */
  over(rows: Rows): AggregateNode;
  /** Whether it skips a NULL, and so can take the one column of a DISTINCT as its operand. */
  takesDistinct?(column: Sql): boolean;
  finish?(value: Sql): Sql;
}

/** Undefined if the rows must become a subquery first. */
function withoutSubquery(
  rows: Rows,
  aggregation: Aggregation,
  filter?: Sql,
): AggregateNode | undefined {
  if (!isPlain({ ...rows, distinct: undefined })) return undefined;
  let node: AggregateNode = { ...aggregation.over(rows), filter };
  if (rows.distinct) {
    const [only, ...others] = rows.distinct;
    if (!only || others.length > 0 || !aggregation.takesDistinct?.(only.sql)) return undefined;
    node = { ...node, operands: [only.sql], isDistinct: true };
  }
  // SQL would give an aggregate of nothing but outer columns to the outer query.
  const [used, own] = [referencesOf(node), allSources(rows)];
  return used.length === 0 || used.some(({ source }) => own.includes(source)) ? node : undefined;
}

function asSubquery(source: Sequence, aggregation: Aggregation): Sql {
  let rows = source.open();
  let node = withoutSubquery(rows, aggregation);
  if (!node) node = aggregation.over((rows = nest(rows)));
  const select = { ...rows, distinct: undefined, orderBy: [] };
  return sql.subquery(select, aggregation.finish?.(node) ?? node);
}

/** The aggregation as an aggregate of the GROUP BY that made `source`, if it can be one. */
export function overGroup(source: Sequence, aggregation: Aggregation): Sql | undefined {
  if (!source.members) return undefined;
  const { group, sequence } = source.members;
  const rows = sequence.open();
  const filter = rows.where.length > 0 ? sql.and(...rows.where) : undefined;
  const node = rows.from === group.from && withoutSubquery(rows, aggregation, filter);
  if (!node) return undefined;
  const over = {
    group,
    asSubquery: () => asSubquery(source, { ...aggregation, finish: undefined }),
  };
  const value: Sql = { ...node, over };
  return aggregation.finish?.(value) ?? value;
}

export function aggregateOver(source: Sequence, aggregation: Aggregation): Sql {
  return overGroup(source, aggregation) ?? asSubquery(source, aggregation);
}

export const countAggregation: Aggregation = {
  over: () => sql.aggregate('count', 'integer'),
  takesDistinct: column => !column.nulls,
};

export function existsIn(rows: Rows): Sql {
  if (!isPaged(rows)) return sql.exists({ ...rows, distinct: undefined, orderBy: [] });
  return sql.exists({ ...(rows.distinct ? nest(rows) : rows), orderBy: [] });
}

export function hasAny(source: Sequence): Sql {
  const count = overGroup(source, countAggregation);
  return count ? sql.compare(count, '>', sql.integer(0)) : existsIn(source.open());
}
