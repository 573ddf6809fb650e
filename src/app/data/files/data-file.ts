// These types are the stored format. Add to them; never change what is there.
import type { TableSchema } from '../../providers/sql/schema.ts';

export type FileKind = 'csv' | 'json' | 'xlsx' | 'xml' | 'sqlite';

export type ColumnFormat =
  | 'text'
  | 'boolean'
  | 'decimal-point'
  | 'decimal-comma'
  | 'day-first'
  | 'month-first'
  /** A date whose spelling needs no order: its year stands first, or its month is a word. */
  | 'date';

export interface TableSettings {
  /** How many rows stand above the table, empty ones included. */
  rowsAbove?: number;
  /** How many rows at the end are no data, empty ones not counted. */
  rowsBelow?: number;
  hasHeader?: boolean;
  /** By the position of the column. */
  formats?: Record<number, ColumnFormat>;
}

/** How to read a file. Whatever is missing is detected. */
export interface Settings {
  encoding?: string;
  delimiter?: string;
  /** Whether JSON fields that hold nothing but ISO 8601 text become dates. */
  readsDates?: boolean;
  /** Whether JSON has one value on each line. */
  isLines?: boolean;
  /** By the position of the sheet. A CSV file has one. */
  tables?: Record<number, TableSettings>;
}

export interface Field {
  name: string;
  type: string;
}

/** A table, a sheet or a document, as the Data panel lists it. */
export interface Part {
  /** Set if the file has several. */
  name?: string;
  rowCount?: number;
  fields: Field[];
}

/** What came of reading a file. */
export interface Reading {
  kind: FileKind;
  /** Every setting that was used, whether detected or chosen. */
  settings: Settings;
  /** The TypeScript type of `files.<name>`. */
  type: string;
  parts: Part[];
  /** The tables and views of a database. */
  tables?: TableSchema[];
  /** What was assumed or left out, in sentences for the user. */
  notes: string[];
  /** What each run unpacks. It is stored, so that a later reader cannot change a file's rows. */
  content: Blob;
}

export interface DataFile extends Reading {
  id: string;
  /** Its name in `files`. */
  name: string;
  /** Its name on the user's disk. */
  fileName: string;
  original: Blob;
  /** The settings that the user chose. */
  choices: Settings;
}
