import { type DataType, listOf, recordOf } from '../../data/data-type.ts';
import type { PackedTable } from '../../data/files/content/tables.ts';
import type { ColumnFormat, Note, Part, TableSettings } from '../../data/files/data-file.ts';
import { type Cell, isValue, kindOfFormat } from './cells.ts';
import { columnNotes } from './column-notes.ts';
import { findCandidates, settle, typeOfColumn } from './columns.ts';
import {
  countRowsAbove,
  countRowsBelow,
  isEmpty,
  isRule,
  isUnits,
  looksLikeData,
  type Row,
  uniqueNames,
} from './layout.ts';
import { FileError, type OnProgress } from './reader.ts';
import { counted, prefixNote, quoted } from './message-text.ts';

/** A column as a file gives it that stores a type with each cell. */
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
  /** What to assume for 1,234 if the cells do not tell. */
  usualMark: ColumnFormat;
  /** Set for a sheet. `body` has the rows of data, and `position` is the column's in the result. */
  storedColumn?(column: number, body: number[], position: number): StoredColumn;
  /** The table's key in `Settings.tables`, for the alternatives of its notes. The default is 0. */
  tableIndex?: number;
}

export interface Table {
  packed: PackedTable;
  part: Part;
  type: DataType;
  settings: Required<TableSettings>;
  notes: Note[];
}

interface Frame extends Omit<Required<TableSettings>, 'formats'> {
  header: Row;
  /** The indices of the rows of data. */
  body: number[];
  notes: string[];
}

const maxColumns = 16_384;
/** One long row among many short ones could otherwise fill the memory with nulls. */
const maxCells = 50_000_000;

function findFrame({ rows, place }: Grid, choices: TableSettings): Frame {
  const notes: string[] = [];
  const excerpt = (index: number): string =>
    `${place(index)}, ${quoted(rows[index].filter(cell => cell !== '').join(' '))}`;

  const rowsAbove = choices.rowsAbove ?? countRowsAbove(rows);
  let body = [...rows.keys()].filter(index => index >= rowsAbove && !isEmpty(rows[index]));
  if (body.length === 0) throw new FileError('It has no rows to read.');
  const title = rows.findIndex(row => !isEmpty(row));
  if (title < rowsAbove && choices.rowsAbove === undefined) {
    const others = rows.slice(title + 1, rowsAbove).filter(row => !isEmpty(row)).length;
    const more = others > 0 ? `, and ${counted(others, 'more row')}` : '';
    notes.push(
      `The table starts on ${place(body[0])}. Left out above it: ${excerpt(title)}${more}.`,
    );
  }
  if (body.length > 1 && choices.hasHeader !== false && isRule(rows[body[1]])) {
    notes.push(`Left out as a line under the header: ${excerpt(body[1])}.`);
    body.splice(1, 1);
  }

  const [first, ...next] = body.slice(0, 11).map(index => rows[index]);
  const hasHeader = choices.hasHeader ?? !looksLikeData(first, next);
  if (!hasHeader && choices.hasHeader === undefined) {
    notes.push('The first row looks like data, so the columns are numbered.');
  }
  if (hasHeader) {
    const repeatsHeader = (index: number): boolean =>
      first.length > 1 && first.every((cell, column) => cell === rows[index][column]);
    const hasUnits =
      first.length > 1 && next.length > 1 && isUnits(next[0]) && next[1].some(isValue);
    if (hasUnits) notes.push(`Left out as a row of units: ${excerpt(body[1])}.`);
    body = body.slice(hasUnits ? 2 : 1);
    const repeat = body.find(repeatsHeader);
    if (repeat !== undefined) {
      notes.push(`The header is repeated, first on ${place(repeat)}. Repeats were left out.`);
      body = body.filter(index => !repeatsHeader(index));
    }
  }

  const rowsBelow = Math.min(choices.rowsBelow ?? countRowsBelow(rows, body), body.length);
  const [footer] = body.splice(body.length - rowsBelow);
  if (rowsBelow > 0 && choices.rowsBelow === undefined) {
    notes.push(`Left out as a total or a remark: the end from ${excerpt(footer)}.`);
  }
  return { rowsAbove, rowsBelow, hasHeader, header: hasHeader ? first : [], body, notes };
}

function describeUnevenRows({ rows, place }: Grid, { header, body }: Frame): string[] {
  const width = header.length || rows[body[0]]?.length;
  const named = header.findLastIndex(cell => cell !== '') + 1 || width;
  const describe = (indices: number[], fault: string): string[] =>
    indices.length === 0
      ? []
      : [`${counted(indices.length, 'row')} ${fault} ${place(indices[0])}.`];
  return [
    ...describe(
      body.filter(index => rows[index].length > width && !isEmpty(rows[index].slice(width))),
      'had more cells than the first, kept in numbered columns. A separator may lack its quotes: see',
    ),
    ...describe(
      body.filter(index => rows[index].length < named),
      'had too few cells, and the missing ones are null: see',
    ),
  ];
}

export function readTable(grid: Grid, choices: TableSettings, onProgress: OnProgress): Table {
  const frame = findFrame(grid, choices);
  const { header, body, rowsAbove, rowsBelow, hasHeader } = frame;
  const rows = body.map(index => grid.rows[index]);
  const width = rows.reduce((most, row) => Math.max(most, row.length), header.length);
  if (width > maxColumns || width * rows.length > maxCells) {
    throw new FileError(
      `It has ${counted(rows.length, 'row')} of up to ${counted(width, 'column')}. The limits are ${counted(maxColumns, 'column')} and ${counted(maxCells, 'cell')}.`,
    );
  }

  const sources = Array.from({ length: width }, (_, column) => ({
    column,
    heading: header[column] ?? '',
    cells: rows.map(row => row[column] ?? ''),
  }))
    .filter(({ heading, cells }) => heading !== '' || !isEmpty(cells))
    .map((source, index) => ({ ...source, ...grid.storedColumn?.(source.column, body, index) }));
  const formatOf = (index: number): ColumnFormat | undefined =>
    choices.formats?.[index] ?? sources[index].format;
  const names = uniqueNames(
    sources.map(({ heading }) => heading),
    index => `column${index + 1}`,
  );
  const candidates = sources.map(({ cells }, index) => {
    onProgress(index / sources.length);
    return findCandidates(cells, formatOf(index));
  });
  const evidence = new Set(candidates.filter(c => c.isEvidence).map(({ fit }) => fit.format));
  const columns = sources.map(({ cells }, index) =>
    settle(cells, candidates[index], evidence, grid.usualMark),
  );

  const fields = columns.map((column, index) => ({
    name: names[index],
    type: typeOfColumn(column, sources[index].cells),
  }));
  const notes = columns.flatMap((column, index) => {
    const { cells, notes: stored = [] } = sources[index];
    const isChosen = formatOf(index) !== undefined;
    return [...stored, ...columnNotes(column, cells, row => grid.place(body[row]), isChosen)].map(
      note => prefixNote(`${names[index]}: `, note),
    );
  });
  return {
    packed: columns.map(({ format, values }, index) => ({
      name: names[index],
      isDate: kindOfFormat[format] === 'date',
      values,
    })),
    part: { rowCount: rows.length, fields },
    type: listOf(recordOf(fields)),
    settings: { rowsAbove, rowsBelow, hasHeader, formats: { ...columns.map(c => c.format) } },
    notes: [...frame.notes, ...describeUnevenRows(grid, frame), ...notes],
  };
}
