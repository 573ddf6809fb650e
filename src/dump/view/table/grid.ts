import { hasKind, type CollectionNode } from '../../snapshot/nodes.ts';
import { tableOf, type Column, type Table } from '../../table/layout.ts';
import { numericColumns, type NumericColumn } from '../../table/statistics.ts';
import { holdsRows, isLong, opensUnasked, shareRoom, type Nesting } from '../room.ts';

/** What the parts of one table share. */
export interface Grid {
  /** With only the columns that stand side by side. */
  readonly table: Table;
  readonly numeric: readonly (NumericColumn | undefined)[];
  /** The columns whose tables stand under their row. */
  readonly stacked: readonly Column[];
  /** Empty for a long table, whose nested values start closed. */
  readonly nesting: ReadonlyMap<Column, Nesting>;
  /** Whether each row shows its index in a gutter. */
  readonly isNumbered: boolean;
}

/** About as many as fit in the Results panel. */
const mostColumnsAbreast = 6;

export function gridOf(node: CollectionNode, room: number, isNumbered: boolean): Grid {
  const table = tableOf(node);
  const numeric = numericColumns(node);
  if (isLong(table)) return { table, numeric, stacked: [], nesting: new Map(), isNumbered };

  const nesting = shareRoom(table, room);
  const stacked = findStacked(table, nesting);
  const isAbreast = (_: unknown, index: number): boolean => !stacked.includes(table.columns[index]);
  return {
    table: { ...table, columns: table.columns.filter(isAbreast) },
    numeric: numeric.filter(isAbreast),
    stacked,
    nesting,
    isNumbered,
  };
}

/** Nested tables go under their row when beside it they would be out of sight. */
function findStacked({ columns, rowCount }: Table, nesting: Grid['nesting']): Column[] {
  const widths = columns.map(column => {
    const room = nesting.get(column)?.room ?? 0;
    const cells = Array.from({ length: rowCount }, (_, row) => column.cellAt(row));
    if (!cells.every(cell => hasKind(cell, 'collection'))) return 0;
    const open = cells.filter(cell => holdsRows(cell) && opensUnasked(cell, room, true));
    return Math.max(0, ...open.map(cell => tableOf(cell).columns.length));
  });
  const stacked = columns.filter((_, index) => widths[index] > 0);
  const abreast = widths.reduce((sum, width) => sum + Math.max(width, 1), 0);
  return abreast > mostColumnsAbreast && stacked.length < columns.length ? stacked : [];
}

export function hasSummary({ numeric }: Grid): boolean {
  return numeric.some(column => column?.summary);
}
