import type {
  Alternative,
  ColumnFormat,
  Note,
  TableSettings,
} from '../../../data/files/data-file.ts';
import type { Cell } from './cells.ts';
import type { Row } from './rows.ts';

/** A column of a file that stores a type with each cell. */
export interface StoredColumn {
  cells: Cell[];
  /** Takes the place of detection. */
  format?: ColumnFormat;
  notes: Note[];
}

/** The cells of a CSV file or of a sheet. */
export interface Grid {
  rows: Row[];
  /** Names where a row stands in the file: "line 7". */
  place(index: number): string;
  /** The index of each row in the file, if `rows` lacks some. `rowsAbove` counts those too. */
  sourceRows?: readonly number[];
  /** The decimal mark that such files mostly have, if there is one. */
  usualMark?: Extract<ColumnFormat, 'decimal-point' | 'decimal-comma'>;
  /** Set for a sheet. `body` has the rows of data, and `position` is the column's in the result. */
  storedColumn?(column: number, body: number[], position: number): StoredColumn;
  /** The table's key in `Settings.tables`, for the alternatives of its notes. The default is 0. */
  tableIndex?: number;
}

/** A button for a note, which changes this table's settings. */
export const alternativeFor = (
  { tableIndex = 0 }: Grid,
  label: string,
  settings: TableSettings,
): Alternative => ({ label, choices: { tables: { [tableIndex]: settings } } });
