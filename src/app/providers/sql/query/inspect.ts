import type { Ordering, Query, Select, Source, Sql } from './tree.ts';

export const keysOf = (orderBy: Ordering[] = []): Sql[] => orderBy.map(({ key }) => key);

export const isPaged = ({ limit, offset }: Select): boolean => limit !== undefined || offset > 0;

/** Whether more joins, a GROUP BY or an aggregate could be added without changing its rows. */
export const isPlain = (select: Select): boolean =>
  !isPaged(select) && !select.distinct && !select.group;

export const ownSources = ({ from, joins }: Select): Source[] => [
  from,
  ...joins.map(({ source }) => source),
];

/** Also those that are hidden inside derived tables. */
export function allSources(select: Select): Source[] {
  return ownSources(select).flatMap(source =>
    source.kind === 'derived' ? [source, ...allSources(source.select)] : [source],
  );
}

/** Whether two expressions certainly have the same value. */
export function isSame(a: Sql, b: Sql): boolean {
  if (a === b) return true;
  if (a.kind !== b.kind) return false;
  const [mine, theirs] = [attributesOf(a), attributesOf(b)];
  if (mine.some((trait, at) => trait !== theirs[at])) return false;
  const [left, right] = [partsOf(a), partsOf(b)];
  return left.length === right.length && left.every((part, at) => isSame(part, right[at]));
}

function attributesOf(sql: Sql): unknown[] {
  switch (sql.kind) {
    case 'column':
      return [sql.source, sql.definition ? undefined : sql.name];
    case 'parameter':
      return [sql.value];
    case 'literal':
      return [sql.text];
    case 'binary':
    case 'prefix':
      return [sql.operator];
    case 'call':
      return [sql.name];
    case 'cast':
      return [sql.to];
    case 'case':
      return [];
    case 'aggregate':
      return [sql.name, sql.operands.length, sql.isDistinct, sql.orderBy, sql.over?.group];
    case 'rowNumber':
      return [sql.partitionBy, sql.orderBy];
    case 'subquery':
    case 'exists':
      return [sql.query];
  }
}

function partsOf(sql: Sql): Sql[] {
  if (sql.kind === 'column') return sql.definition ? [sql.definition] : [];
  if (sql.kind === 'rowNumber') return [...sql.partitionBy, ...keysOf(sql.orderBy)];
  if (sql.kind !== 'aggregate') return 'operands' in sql ? sql.operands : [];
  return [...sql.operands, ...(sql.filter ? [sql.filter] : []), ...keysOf(sql.orderBy)];
}

/** A use of a source that is declared further out. */
export interface Reference {
  source: Source;
  /** Whether the use stands inside a derived table, which cannot refer to the sources beside it. */
  isInDerivedTable: boolean;
}

const insideDerivedTable = ({ source }: Reference): Reference => ({
  source,
  isInDerivedTable: true,
});

export function referencesOf(sql: Sql): Reference[] {
  if ('query' in sql) return outerReferences(sql.query);
  const inner = partsOf(sql).flatMap(referencesOf);
  if (sql.kind === 'column') {
    const hidden = sql.source.kind === 'derived' ? allSources(sql.source.select) : [];
    const outer = inner.filter(({ source }) => !hidden.includes(source));
    return [{ source: sql.source, isInDerivedTable: false }, ...outer.map(insideDerivedTable)];
  }
  const group = sql.kind === 'aggregate' && sql.over?.group;
  return group ? [{ source: group.from, isInDerivedTable: false }, ...inner] : inner;
}

function referencesOfSource(source: Source): Reference[] {
  switch (source.kind) {
    case 'derived':
      return outerReferences({ select: source.select, columns: [] }).map(insideDerivedTable);
    case 'compound':
      return source.parts.flatMap(outerReferences).map(insideDerivedTable);
    case 'each':
      return referencesOf(source.array);
    case 'table':
    case 'unit':
      return [];
  }
}

export function outerReferences({ select, columns }: Query): Reference[] {
  const expressions = [
    ...[...columns, ...(select.distinct ?? [])].map(({ sql }) => sql),
    ...select.joins.flatMap(({ on }) => on),
    ...select.where,
    ...(select.group?.keys ?? []),
    ...select.having,
    ...keysOf(select.orderBy),
  ];
  const declared = allSources(select);
  return [
    ...ownSources(select).flatMap(referencesOfSource),
    ...expressions.flatMap(referencesOf),
  ].filter(({ source }) => !declared.includes(source));
}
