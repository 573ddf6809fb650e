// These types are the stored format. Add to them freely; any other change needs a migration.
import type { DatabaseFormat, TableSchema } from './table-schema.ts';
import type { DataType, Field } from '../data-type.ts';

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
  /** How many rows at the end are left out. Empty rows do not count. */
  rowsBelow?: number;
  hasHeader?: boolean;
  /** Whether rows that add up a group of other rows stay in the table. */
  keepsSubtotals?: boolean;
  /** By the position of the column. */
  formats?: Record<number, ColumnFormat>;
}

/** How to read a file. Whatever is missing is detected. */
export interface Settings {
  encoding?: string;
  delimiter?: string;
  /** What encloses a cell of CSV. Empty if nothing does. */
  quote?: '"' | "'" | '';
  /** Whether `\"` in CSV stands for a quote, and `\,` for a comma. */
  hasBackslashEscapes?: boolean;
  /** Whether a quoted cell of CSV may go on over several lines. */
  hasMultilineCells?: boolean;
  /** Whether accents are joined to their letters, and no-break spaces become spaces. */
  normalizesText?: boolean;
  /** Whether JSON fields that hold nothing but ISO 8601 text become dates. */
  readsDates?: boolean;
  /** Whether JSON has one value on each line. */
  isLines?: boolean;
  /** Whether XML keeps the white space that only indents it. */
  keepsWhitespace?: boolean;
  /** Whether a workbook's sheets are read whole, without regard to the tables marked on them. */
  readsWholeSheets?: boolean;
  /** Whether each cell of a merged range gets its value. The default is true. */
  fillsMergedCells?: boolean;
  /** Whether lone cells far from the rest of a sheet count as data. */
  keepsStrayCells?: boolean;
  /** By the position of the sheet. A CSV file has one. */
  tables?: Record<number, TableSettings>;
  /** For a database, by `columnKey`. */
  columnFormats?: Record<string, DatabaseFormat>;
}

/** A table, a sheet or a document, as the Data panel lists it. */
export interface Part {
  /** Set if the file has several. */
  name?: string;
  rowCount?: number;
  fields: readonly Field[];
  /** XML has no fields. These are the local names of the root's children, and how many have each. */
  elements?: { name: string; count: number }[];
}

/** Another way to read what a note is about. */
export interface Alternative {
  /** The text of its button. */
  label: string;
  /** The settings to add to the user's choices. */
  choices: Settings;
}

/** What was assumed or left out, in sentences for the user. */
export type Note =
  | string
  | {
      text: string;
      alternatives: Alternative[];
      /** Set if the alternatives fit every cell just as well as the reading that was taken. */
      isDoubt?: boolean;
    };

export const textOfNote = (note: Note): string => (typeof note === 'string' ? note : note.text);

/** The result of reading a file. */
export interface Reading {
  kind: FileKind;
  /** The version of that kind's reader that made this. */
  readerVersion: number;
  /** Every setting that was used, whether detected or chosen. */
  settings: Settings;
  /** The type of `files.<name>`. */
  type: DataType;
  parts: Part[];
  /** The tables and views of a database. */
  tables?: TableSchema[];
  notes: Note[];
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

/** What a language must know of a file, to type it. */
export type FileDescription = Pick<DataFile, 'name' | 'kind' | 'type'> & { fileName?: string };
