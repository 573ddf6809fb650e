import type { CSSProperties } from 'react';
import { hasKind, type ValueNode } from '../../snapshot/nodes.ts';
import { fullName, type Table } from '../../table/layout.ts';
import { decimalsOf } from '../../table/numbers.ts';
import { previewText } from '../../table/preview.ts';
import type { NumericColumn } from '../../table/statistics.ts';

/** What the parts of one table share. */
export interface Grid {
  readonly table: Table;
  readonly numeric: readonly (NumericColumn | undefined)[];
  /** Whether each row shows its index in a gutter. */
  readonly isNumbered: boolean;
}

export function hasSummary({ numeric }: Grid): boolean {
  return numeric.some(column => column?.summary);
}

/** The gutter holds the rows' indexes and the summary's labels. In widths of a digit. */
function gutterWidth(grid: Grid): number {
  const digits = grid.isNumbered ? String(grid.table.rowCount - 1).length + 1.5 : 0;
  // Elsewhere the labels stand in the first column, which has nothing else in those rows.
  return grid.numeric[0]?.summary ? Math.max(digits, 7) : digits;
}

export function gutterStyle(grid: Grid): CSSProperties {
  return { '--gutter': `${gutterWidth(grid)}ch` } as CSSProperties;
}

const mostAlignedDecimals = 4;

/** Unseen characters that follow a number, so that the points of its column line up. */
export function padding(value: number, column: NumericColumn): string | undefined {
  if (column.decimals > mostAlignedDecimals) return undefined;
  const own = decimalsOf(value);
  const widest = Math.max(column.decimals, decimalsOf(Number(column.summary?.average ?? 0)));
  const missing = Math.min(widest, mostAlignedDecimals) - own;
  return missing > 0 ? (own === 0 ? '.' : '') + '0'.repeat(missing) : undefined;
}

const sampleSize = 200;
const widestColumn = 48;
/** Room for a cell's padding and the header's sort arrow. */
const margin = 5;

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
      ...[fullName(column), label, summary?.total ?? ''].map(text => text.length + 1),
      summary ? summary.average.length + 1 : 0,
      ...rows.map(row => widthOf(column.cellAt(row) ?? grid.table.strayAt(row))),
    );
    return Math.min(widest, widestColumn) + margin + (index === 0 ? gutterWidth(grid) : 0);
  });
}

function widthOf(node: ValueNode | undefined): number {
  if (node === undefined) return 0;
  if (typeof node === 'string') return node.length;
  if (hasKind(node, 'error') || hasKind(node, 'thrown') || hasKind(node, 'promise')) {
    return widestColumn;
  }
  const isFrame = hasKind(node, 'collection') || hasKind(node, 'object');
  return Math.max(previewText(node).length, isFrame ? widestColumn / 2 : 0);
}
