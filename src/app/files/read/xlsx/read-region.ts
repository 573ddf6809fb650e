import type { Settings, TableSettings } from '../../../data/files/data-file.ts';
import type { Row } from '../table/rows.ts';
import { counted } from '../message-text.ts';
import type { Grid } from '../table/grid.ts';
import { countRowsAbove } from '../table/header.ts';
import { readTable, type Table } from '../table/read-table.ts';
import { type CellMatrix, lowerBound, toMatrix } from './cell-matrix.ts';
import type { SizeCounter } from './limits.ts';
import { fillMerges, findEndOfHeader, isCopiedAcross } from './merges.ts';
import type { Range } from './ranges.ts';
import type { Region } from './regions.ts';
import { readStoredColumn } from './stored-column.ts';
import type { SheetTable } from './tables.ts';
import type { Worksheet } from './worksheet.ts';

/** Where the workbook itself says that the rows of data are, in the rows of the matrix. */
interface KnownFrame {
  settings: TableSettings;
  notes: string[];
}

/** The rows for finding the header. A title that was copied across would look like one. */
function toRows({ rows }: CellMatrix, size: SizeCounter): Row[] {
  return rows.map(row =>
    row.map(cell => {
      if (typeof cell?.value === 'string') size.addCharacters(cell.value.length);
      return !cell || isCopiedAcross(cell) ? '' : cell.value;
    }),
  );
}

function frameOfTable(table: SheetTable, { rows, sheetRows }: CellMatrix): KnownFrame {
  const settings = { rowsAbove: rows.findIndex(row => row.length > 0), hasHeader: true };
  if (!table.hasTotalRow) return { settings, notes: [] };
  const { bottom } = table.range;
  const rowsBelow = sheetRows.at(-1) === bottom ? 1 : 0;
  const notes = rowsBelow > 0 ? [`Left out as the table's total row: row ${bottom + 1}.`] : [];
  return { settings: { ...settings, rowsBelow }, notes };
}

function frameOfRange(rows: Row[], { sheetRows }: CellMatrix, merges: Range[]): KnownFrame {
  const end = findEndOfHeader(merges, sheetRows[countRowsAbove(rows)]);
  const rowsAbove = end === undefined ? -1 : sheetRows.indexOf(end);
  if (end === undefined || !rows[rowsAbove]?.length) return { settings: {}, notes: [] };
  return {
    settings: { rowsAbove, hasHeader: true },
    notes: [`The header takes several rows. The names are those of row ${end + 1}.`],
  };
}

/** A spreadsheet's own sums may skip such rows. */
function describeHiddenRows({ rows, sheetRows }: CellMatrix, hidden: Set<number>): string[] {
  const found = sheetRows.filter((row, index) => hidden.has(row) && rows[index].length > 0);
  if (found.length === 0) return [];
  return [
    `Hidden and filtered rows are read too: ${counted(found.length, 'row')}, from row ${found[0] + 1}.`,
  ];
}

/** `tableIndex` is the region's place among all those of the workbook. */
export function readRegion(
  region: Region,
  { merges, hiddenRows }: Worksheet,
  choices: Settings,
  tableIndex: number,
  size: SizeCounter,
): Table {
  const matrix = toMatrix(region.cells, size);
  const { sheetRows } = matrix;
  const filledMerges = choices.fillsMergedCells === false ? [] : merges;
  fillMerges(matrix, filledMerges);
  const rows = toRows(matrix, size);

  // The user's `rowsAbove` counts the rows of the sheet, of which the matrix may lack some.
  const { rowsAbove, ...chosen } = choices.tables?.[tableIndex] ?? {};
  const known = region.table
    ? frameOfTable(region.table, matrix)
    : frameOfRange(rows, matrix, rowsAbove === undefined ? filledMerges : []);
  const settings = { ...known.settings, ...chosen };
  if (rowsAbove !== undefined) settings.rowsAbove = lowerBound(sheetRows, rowsAbove);

  const grid: Grid = {
    rows,
    place: index => `row ${sheetRows[index] + 1}`,
    sourceRows: sheetRows,
    usualMark: 'decimal-point',
    tableIndex,
    storedColumn: (column, body, position) =>
      readStoredColumn(
        body.map(row => matrix.rows[row][column]),
        chosen.formats?.[position],
        format => ({ tables: { [tableIndex]: { formats: { [position]: format } } } }),
      ),
  };
  const table = readTable(grid, settings, () => {});
  const isKnownFrameUsed = settings.rowsBelow === known.settings.rowsBelow || !region.table;
  return {
    ...table,
    settings: {
      ...table.settings,
      rowsAbove: rowsAbove ?? Math.max(0, sheetRows[table.settings.rowsAbove ?? 0]),
    },
    notes: [
      ...(isKnownFrameUsed ? known.notes : []),
      ...region.notes,
      ...describeHiddenRows(matrix, hiddenRows),
      ...table.notes,
    ],
  };
}
