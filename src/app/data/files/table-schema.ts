// The schema of a user's file is stored in these types. Add to them; never change what is there.

export type SqlType =
  | 'integer'
  | 'number'
  | 'string'
  | 'boolean'
  /** Text as `toISOString` writes it, which sorts in the order of time. */
  | 'date'
  /** Text in any form that SQLite's date functions read. */
  | 'dateText'
  | 'blob'
  /** Never anything but NULL. */
  | 'null'
  /** Numbers and text, mixed. */
  | 'unknown';

/** What a NULL may stand for, as a set of bits. With none set, a value is never NULL. */
export type Nulls = number;

export interface Typed {
  readonly type: SqlType;
  readonly nulls: Nulls;
}

export interface ColumnSchema extends Typed {
  readonly name: string;
}

/** A list on a row that is kept in another table, whose `foreignKey` holds that row's key. */
export interface ChildList {
  readonly name: string;
  readonly table: string;
  readonly foreignKey: string;
  /** For a list of plain values, the column that holds them. */
  readonly valueColumn?: string;
}

export interface TableSchema {
  readonly name: string;
  readonly columns: readonly ColumnSchema[];
  /** The columns of the primary key, if there is one. */
  readonly key: readonly string[];
  readonly isView?: boolean;
  /** For a table that stands for a list of plain values, the column that holds them. */
  readonly valueColumn?: string;
  readonly lists?: readonly ChildList[];
}
