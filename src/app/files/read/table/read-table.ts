import { type DataType, listOf, recordOf } from '../../../data/data-type.ts';
import type { PackedTable } from '../../../data/files/content/tables.ts';
import type { Note, Part, TableSettings } from '../../../data/files/data-file.ts';
import { type Cell, kindOfFormat } from './cells.ts';
import { isEmpty, uniqueNames } from './rows.ts';
import { counted, prefixNote } from '../message-text.ts';
import { FileError, type OnProgress } from '../reader.ts';
import { findBounds, type TableBounds } from './bounds.ts';
import { type ColumnNote, columnNotes } from './column-notes.ts';
import { convertColumn, type SourceColumn, typeOfColumn } from './columns.ts';
import { decideColumns } from './doubts.ts';
import { alternativeFor, type Grid, type StoredColumn } from './grid.ts';

export interface Table {
  packed: PackedTable;
  part: Part;
  type: DataType;
  settings: TableSettings;
  notes: Note[];
}

const maxColumns = 16_384;
/** One long row among many short ones could otherwise fill the memory with nulls. */
const maxCells = 50_000_000;

function checkSize({ rows }: Grid): void {
  const width = rows.reduce((most, row) => Math.max(most, row.length), 0);
  const rowCount = rows.reduce((count, row) => count + (isEmpty(row) ? 0 : 1), 0);
  if (width <= maxColumns && width * rowCount <= maxCells) return;
  throw new FileError(
    `It has ${counted(rowCount, 'row')} of up to ${counted(width, 'column')}. The limits are ${counted(maxColumns, 'column')} and ${counted(maxCells, 'cell')}.`,
  );
}

/** A column with neither a name nor a cell is left out. */
function columnsOf(grid: Grid, { header, body }: TableBounds): (SourceColumn & StoredColumn)[] {
  const width = body.reduce((most, row) => Math.max(most, grid.rows[row].length), header.length);
  const all = Array.from({ length: width }, (_, column) => ({
    column,
    heading: header[column] ?? '',
    cells: new Array<Cell>(body.length),
  }));
  for (let position = 0; position < body.length; position++) {
    const row = grid.rows[body[position]];
    for (const { column, cells } of all) cells[position] = row[column] ?? '';
  }
  const used = all.filter(({ heading, cells }) => heading !== '' || !isEmpty(cells));
  const names = uniqueNames(
    used.map(({ heading }) => heading),
    index => `column${index + 1}`,
  );
  return used.map(({ column, cells }, position) => ({
    name: names[position],
    ...(grid.storedColumn?.(column, body, position) ?? { cells, notes: [] }),
  }));
}

function toNote(grid: Grid, column: number, { offers, ...note }: ColumnNote): Note {
  const alternatives = offers.map(({ label, format }) =>
    alternativeFor(grid, label, { formats: { [column]: format } }),
  );
  return offers.length > 0 ? { ...note, alternatives } : note.text;
}

/** Finds the table in a grid, and gives each column a type. */
export function readTable(grid: Grid, choices: TableSettings, onProgress: OnProgress): Table {
  checkSize(grid);
  const bounds = findBounds(grid, choices);
  const { body, settings, notes } = bounds;

  const sources = columnsOf(grid, bounds);
  const columns = sources.map(({ name, cells, format }, index) => {
    onProgress(index / sources.length);
    return convertColumn({ name, cells }, choices.formats?.[index] ?? format);
  });
  const decisions = decideColumns(columns, grid);
  const conversions = decisions.map(({ conversion }) => conversion);

  const fields = columns.map((column, index) => ({
    name: column.name,
    type: typeOfColumn(column, conversions[index]),
  }));
  const notesOnColumns = columns.flatMap((column, index) => {
    const found = columnNotes(column, decisions[index], row => grid.place(body[row]));
    const all = [...sources[index].notes, ...found.map(note => toNote(grid, index, note))];
    return all.map(note => prefixNote(`${column.name}: `, note));
  });
  return {
    packed: conversions.map(({ format, values }, index) => ({
      name: columns[index].name,
      isDate: kindOfFormat[format] === 'date',
      values,
    })),
    part: { rowCount: body.length, fields },
    type: listOf(recordOf(fields)),
    settings: { ...settings, formats: { ...conversions.map(({ format }) => format) } },
    notes: [...notes, ...notesOnColumns],
  };
}
