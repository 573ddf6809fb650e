import type { CSSProperties } from 'react';
import { hasKind, isScalar, type ValueNode } from '../../snapshot/nodes.ts';
import { fullName, type TableColumn } from '../../table/layout.ts';
import { decimalsOf, shownNumber } from '../../table/numbers.ts';
import { previewText } from '../../table/preview.ts';
import { type NumericColumn, summaryRows } from '../../table/statistics.ts';
import { holdsRows, isContainer } from '../cell-budget.ts';
import type { Grid } from './grid.ts';

/** A width in digits as CSS. It is in ems, because `ch` would differ in the bold header. */
export function digits(count: number): string {
  return `${(count * 0.66).toFixed(2)}em`;
}

function indexWidth({ isNumbered, table }: Grid): number {
  return isNumbered ? String(table.rowCount - 1).length + 2 : 0;
}

/** The space before the first column: for the rows' indexes, and for the summary's labels. */
function gutterWidth(grid: Grid): number {
  // The labels stand in the first column itself, unless that has a summary to show.
  return Math.max(indexWidth(grid), grid.numeric[0]?.summary ? 7 : 0);
}

export function gutterStyle(grid: Grid): CSSProperties {
  return {
    '--gutter': digits(gutterWidth(grid)),
    '--index-width': digits(indexWidth(grid)),
  } as CSSProperties;
}

const maxAlignedDecimals = 4;

/** Invisible characters that follow a number, so that the points of its column line up. */
export function padding(text: string | undefined, column: NumericColumn): string | undefined {
  if (!text || !/\d$/.test(text) || column.decimals > maxAlignedDecimals) return undefined;
  const own = decimalsOf(text);
  const missing = column.decimals - own;
  return missing > 0 ? (own === 0 ? '.' : '') + '0'.repeat(missing) : undefined;
}

const sampleSize = 200;
const maxColumnWidth = 48;
const nestedTableWidth = 60;
/** Space for a cell's padding and the header's sort arrow. */
const margin = 4;

/**
 * Widths for a table that draws only some of its rows, in digits. They depend on all of the rows,
 * so that scrolling and sorting never move a column.
 */
export function columnWidths(grid: Grid): number[] {
  const { columns, rowCount, spanningValueAt } = grid.table;
  const summaries = summaryRows(grid.numeric);
  const sample = Array.from({ length: sampleSize }, (_, index) =>
    Math.round((index * (rowCount - 1)) / (sampleSize - 1)),
  );
  return columns.map((column, index) => {
    const numbers = grid.numeric[index];
    const widest = Math.max(
      Math.min(fullName(column).length + 1, maxColumnWidth),
      widestSimpleValue(column, rowCount, numbers),
      ...summaries.map(({ label, figures }) =>
        numberWidth(figures[index] ?? (index === 0 ? label : ''), numbers),
      ),
      // Other values are slow to measure, and can wrap or be opened if they do not fit.
      ...sample.map(row => widthOf(column.cellAt(row) ?? spanningValueAt(row))),
    );
    return widest + margin + (index === 0 ? gutterWidth(grid) : 0);
  });
}

/** Every row is measured, because a number that is cut off reads as another number. */
function widestSimpleValue(column: TableColumn, rowCount: number, numbers?: NumericColumn): number {
  let widest = 0;
  for (let row = 0; row < rowCount; row++) {
    const cell = column.cellAt(row);
    const number = shownNumber(cell);
    if (number !== undefined) widest = Math.max(widest, numberWidth(number, numbers));
    else if (isScalar(cell ?? null) || hasKind(cell, 'formatted') || hasKind(cell, 'undefined')) {
      widest = Math.max(widest, widthOf(cell));
    }
  }
  return widest;
}

function numberWidth(text: string, numbers: NumericColumn | undefined): number {
  return text.length + ((numbers && padding(text, numbers))?.length ?? 0);
}

function widthOf(node: ValueNode | undefined): number {
  if (node === undefined || typeof node === 'number') return shownNumber(node)?.length ?? 0;
  if (typeof node === 'string') return Math.min(node.length, maxColumnWidth);
  if (hasKind(node, 'error') || hasKind(node, 'thrown') || hasKind(node, 'promise')) {
    return maxColumnWidth;
  }
  if (holdsRows(node)) return nestedTableWidth;
  const { length } = previewText(node);
  return Math.min(
    isContainer(node) ? Math.max(length, maxColumnWidth / 2) : length,
    maxColumnWidth,
  );
}
