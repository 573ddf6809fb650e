// Lays sparse cells out in rows and columns, without the empty space between them.
import { counted } from '../message-text.ts';
import { FileError } from '../reader.ts';
import type { SizeCounter } from './limits.ts';
import type { Range } from './ranges.ts';
import type { SheetCell } from './worksheet.ts';

export interface MatrixCell extends SheetCell {
  /** Set on a copy of the first cell of a merged range. */
  merge?: Range;
}

export interface CellMatrix {
  /** An empty row has no elements. Any other is as long as `sheetColumns`. */
  rows: (MatrixCell | undefined)[][];
  /** Where each row and each column stands in the sheet. */
  sheetRows: number[];
  sheetColumns: number[];
}

/** Short gaps stay as they are, because they help to tell a table from its titles and remarks. */
const maxEmptyRows = 20;
/** A matrix above this size must have one cell in use among so many. */
const [smallArea, maxAreaPerCell] = [2_000_000, 100];

/** The index of the first number that is `value` or more. */
export function lowerBound(ascending: number[], value: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

function linesInUse(cells: SheetCell[], axis: 'row' | 'column'): number[] {
  const lines = new Set<number>();
  for (const cell of cells) lines.add(cell[axis]);
  return [...lines].sort((a, b) => a - b);
}

function checkDensity(cellCount: number, height: number, width: number): void {
  if (height * width <= Math.max(smallArea, cellCount * maxAreaPerCell)) return;
  throw new FileError(
    `Its ${counted(cellCount, 'cell')} are scattered over ${counted(height, 'row')} and ${counted(width, 'column')}, which is no table. Save the range that you need as a workbook of its own.`,
  );
}

export function toMatrix(cells: SheetCell[], size: SizeCounter): CellMatrix {
  const usedRows = linesInUse(cells, 'row');
  const sheetColumns = linesInUse(cells, 'column');
  checkDensity(cells.length, usedRows.length, sheetColumns.length);
  size.addCells(usedRows.length * sheetColumns.length);

  const matrix: CellMatrix = { rows: [], sheetRows: [], sheetColumns };
  let next = 0;
  for (const row of usedRows) {
    for (let empty = Math.max(next, row - maxEmptyRows); empty < row; empty++) {
      matrix.sheetRows.push(empty);
      matrix.rows.push([]);
    }
    matrix.sheetRows.push(row);
    matrix.rows.push(sheetColumns.map(() => undefined));
    next = row + 1;
  }
  for (const cell of cells) {
    matrix.rows[lowerBound(matrix.sheetRows, cell.row)][lowerBound(sheetColumns, cell.column)] =
      cell;
  }
  return matrix;
}
