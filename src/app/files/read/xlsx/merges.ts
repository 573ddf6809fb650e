// A merged range stores its value in its first cell, and shows it across all of them.
import { type CellMatrix, lowerBound, type MatrixCell } from './cell-matrix.ts';
import { checkCellCount } from './limits.ts';
import type { Range } from './ranges.ts';

/** Whether a cell is a copy of one further left. */
export const isCopiedAcross = ({ merge, column }: MatrixCell): boolean =>
  merge !== undefined && column > merge.left;

/** Copies the value of each merged range to those of its rows and columns that are in use. */
export function fillMerges({ rows, sheetRows, sheetColumns }: CellMatrix, merges: Range[]): void {
  let visited = 0;
  for (const merge of merges) {
    const top = lowerBound(sheetRows, merge.top);
    const left = lowerBound(sheetColumns, merge.left);
    const first = rows[top]?.[left];
    if (first?.row !== merge.top || first.column !== merge.left) continue;

    const rowEnd = lowerBound(sheetRows, merge.bottom + 1);
    const width = lowerBound(sheetColumns, merge.right + 1) - left;
    // Text across the whole table is a heading between its rows, and no value of each column.
    const columnEnd = left + (width === sheetColumns.length ? 1 : width);
    for (let row = top; row < rowEnd; row++) {
      // In a damaged file ranges overlap, and so could take any time.
      checkCellCount((visited += Math.min(rows[row].length, width) || 1));
      for (let column = left; column < columnEnd && rows[row].length > 0; column++) {
        if (row === top && column === left) continue;
        rows[row][column] = { ...first, row: sheetRows[row], column: sheetColumns[column], merge };
      }
    }
  }
}

/**
 * The last row of a header that takes several: some of its names are merged across to group the
 * columns, and the others are merged down. Rows are the sheet's.
 */
export function findEndOfHeader(merges: Range[], headerRow: number): number | undefined {
  const crossing = merges.filter(({ top, bottom }) => top <= headerRow && headerRow <= bottom);
  const hasGroups = crossing.some(
    ({ left, right, bottom }) => left < right && bottom === headerRow,
  );
  const end = crossing.reduce((last, { bottom }) => Math.max(last, bottom), headerRow);
  return hasGroups && end > headerRow && end <= headerRow + 2 ? end : undefined;
}
