// The schema of a user's file is stored in these types. Add to them; never change what is there.

export type SqlType =
  | 'integer'
  | 'number'
  | 'string'
  | 'boolean'
  /** Text as `toISOString` writes it, which sorts in the order of time. */
  | 'date'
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

/** How to read a column. Only `date-utc` takes a time without a zone for UTC, and not for local. */
export type DatabaseFormat =
  | 'stored'
  | 'text'
  | 'boolean'
  | 'decimal-point'
  | 'decimal-comma'
  | 'date'
  | 'date-utc'
  | 'day-first'
  | 'month-first';

/** The last two are never stored: C# reads every date in UTC. */
export type Conversion = Exclude<DatabaseFormat, 'stored'> | 'day-first-utc' | 'month-first-utc';

export type DateSpelling =
  /** `2025-01-31` */
  | 'day'
  /** `2025-01-31 19:00:00` */
  | 'space'
  /** `2025-01-31T19:00:00` */
  | 'letter-t'
  /** `2025-01-31 19:00:00+01:00` */
  | 'offset'
  /** `2025-01-31T18:00:00.000Z` */
  | 'iso';

export interface ColumnSchema extends Typed {
  readonly name: string;
  /** Set if the stored values must be converted to have the column's `type`. */
  readonly conversion?: Conversion;
  /** How a converted date is written back. */
  readonly dateSpelling?: DateSpelling;
  /** Set if a converted number is written back as text, with at least so many decimal places. */
  readonly minDecimals?: number;
  /** Whether the database computes it from other columns. */
  readonly isGenerated?: boolean;
}

/** Settings name a column, since a newer copy of a database may have its tables in other positions. */
export const columnKey = (table: string, column: string): string => JSON.stringify([table, column]);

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
