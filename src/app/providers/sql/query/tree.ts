// The query tree: one SELECT statement as data. Its nodes never change once they are made.
import type { Conversion, TableSchema } from '../../../data/files/table-schema.ts';
import type { SqlValue, Typed } from '../values.ts';

export type Comparison = '=' | '<>' | '<' | '<=' | '>' | '>=' | 'IS' | 'IS NOT' | 'IN' | 'NOT IN';
export type Operator = Comparison | 'AND' | 'OR' | '+' | '-' | '*' | '/' | '%' | '||' | '->>';

/** An expression with one value for each row. */
export type Sql = Typed & SqlNode;

export type SqlNode =
  /**
   * A column of a derived table has a `definition`, and is selected there only if it is used.
   * One with a `conversion` has its type only after that conversion.
   */
  | { kind: 'column'; source: Source; name: string; definition?: Sql; conversion?: Conversion }
  /** Parameters with the same `origin` are one. */
  | { kind: 'parameter'; value: SqlValue; name?: string; origin: object }
  /** Text of the translator's own, never a user's value. */
  | { kind: 'literal'; text: string }
  | { kind: 'binary'; operator: Operator; operands: [Sql, Sql] }
  | { kind: 'prefix'; operator: 'NOT' | '-'; operands: [Sql] }
  /** Without a name, a list in brackets. */
  | { kind: 'call'; name: string; operands: Sql[] }
  | { kind: 'cast'; to: 'INTEGER' | 'REAL' | 'TEXT'; operands: [Sql] }
  | { kind: 'case'; operands: [test: Sql, then: Sql, otherwise: Sql] }
  | ({ kind: 'aggregate' } & Aggregate)
  | { kind: 'rowNumber'; partitionBy: Sql[]; orderBy: Ordering[] }
  | { kind: 'subquery' | 'exists'; query: Query };

export type SqlOf<K extends Sql['kind']> = Extract<Sql, { kind: K }>;

export interface Aggregate {
  name: string;
  /** None for `count(*)`. */
  operands: Sql[];
  isDistinct?: boolean;
  filter?: Sql;
  orderBy?: Ordering[];
  /** The GROUP BY that it belongs to, and its value as a subquery, for use outside that SELECT. */
  over?: { group: Group; asSubquery(): Sql };
}

export interface Ordering {
  key: Sql;
  isDescending: boolean;
}

export interface Group {
  from: Source;
  keys: Sql[];
}

export interface ResultColumn {
  name: string;
  sql: Sql;
}

/** What a translation needs to know of a table. */
export interface TableReference {
  readonly schema: TableSchema;
  /** Finds a table of the same database. */
  sibling?(name: string): TableReference;
  /** The one object that stands for a row. The values are its columns, then its `storedKey`. */
  track?(values: SqlValue[]): object;
}

/** What follows FROM or JOIN. Each use of a table is a source of its own, known by its identity. */
export type Source =
  | { kind: 'table'; table: TableReference }
  | { kind: 'derived'; select: Select }
  | { kind: 'compound'; operator: SetOperator; parts: [Query, Query] }
  /** The elements of a JSON array. Unlike a derived table, it may refer to the sources before it. */
  | { kind: 'each'; array: Sql }
  /** One row with nothing in it. */
  | { kind: 'unit' };

export type SetOperator = 'UNION' | 'UNION ALL' | 'INTERSECT' | 'EXCEPT';
export type JoinKind = 'INNER' | 'LEFT' | 'RIGHT' | 'FULL';

export interface Join {
  kind: JoinKind;
  source: Source;
  on: Sql[];
}

/** A SELECT without its columns. */
export interface Select {
  from: Source;
  joins: Join[];
  where: Sql[];
  group?: Group;
  having: Sql[];
  /** The columns whose repeats are dropped. */
  distinct?: ResultColumn[];
  orderBy: Ordering[];
  offset: number;
  limit?: number;
  /** Whether the limit is the translator's own, as for `first`, and so needs no parameter. */
  isLimitFixed?: boolean;
}

export interface Query {
  select: Select;
  columns: ResultColumn[];
}
