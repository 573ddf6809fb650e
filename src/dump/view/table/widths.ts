import type { CSSProperties } from 'react';
import { hasKind, type ValueNode } from '../../snapshot/nodes.ts';
import { fullName } from '../../table/layout.ts';
import { decimalsOf } from '../../table/numbers.ts';
import { previewText } from '../../table/preview.ts';
import type { NumericColumn } from '../../table/statistics.ts';
import { holdsRows, isContainer } from '../cell-budget.ts';
import { hasSummary, type Grid } from './grid.ts';

/** The table's measures are in widths of a digit, which in ems is the same for bold text. */
export function digits(count: number): string {
  return `${(count * 0.64).toFixed(2)}em`;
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

/** Unseen characters that follow a number, so that the points of its column line up. */
export function padding(value: number, column: NumericColumn): string | undefined {
  if (column.decimals > maxAlignedDecimals) return undefined;
  const own = decimalsOf(value);
  const missing = column.decimals - own;
  return missing > 0 ? (own === 0 ? '.' : '') + '0'.repeat(missing) : undefined;
}

const sampleSize = 200;
const maxColumnWidth = 48;
const nestedTableWidth = 60;
/** Room for a cell's padding and the header's sort arrow. */
const margin = 4;

/**
 * Widths for a table whose rows come and go, in widths of a digit. They are judged from rows
 * spread over the whole table, so that scrolling and sorting never move a column.
 */
export function columnWidths(grid: Grid): number[] {
  const { columns, rowCount } = grid.table;
  const rows = Array.from({ length: sampleSize }, (_, index) =>
    Math.round((index * (rowCount - 1)) / (sampleSize - 1)),
  );
  return columns.map((column, index) => {
    const summary = grid.numeric[index]?.summary;
    const label = index === 0 && hasSummary(grid) ? 'Average' : '';
    const widest = Math.max(
      ...[fullName(column), label, summary?.total ?? ''].map(text =>
        Math.min(text.length + 1, maxColumnWidth),
      ),
      summary ? summary.average.length + 1 : 0,
      ...rows.map(row => widthOf(column.cellAt(row) ?? grid.table.spanningValueAt(row))),
    );
    return widest + margin + (index === 0 ? gutterWidth(grid) : 0);
  });
}

function widthOf(node: ValueNode | undefined): number {
  if (node === undefined) return 0;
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
