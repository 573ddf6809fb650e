import { hasKind, type CollectionNode } from '../../snapshot/nodes.ts';
import { tableOf, type TableColumn, type Table } from '../../table/layout.ts';
import { numericColumns, type NumericColumn } from '../../table/statistics.ts';
import {
  holdsRows,
  isLong,
  opensByDefault,
  divideCellBudget,
  type ColumnBudget,
} from '../cell-budget.ts';

/** What the parts of one table share. */
export interface Grid {
  /** With only the columns that stand side by side. */
  readonly table: Table;
  readonly numeric: readonly (NumericColumn | undefined)[];
  /** The columns whose tables stand under their row. */
  readonly stacked: readonly TableColumn[];
  /** Empty for a long table, whose nested values start closed. */
  readonly budgets: ReadonlyMap<TableColumn, ColumnBudget>;
  /** Whether each row shows its index in a gutter. */
  readonly isNumbered: boolean;
}

/** About as many as fit in the Results panel. */
const maxInlineColumns = 6;

export function gridOf(node: CollectionNode, cellBudget: number, isNumbered: boolean): Grid {
  const table = tableOf(node);
  const numeric = numericColumns(node);
  if (isLong(table)) return { table, numeric, stacked: [], budgets: new Map(), isNumbered };

  const budgets = divideCellBudget(table, cellBudget);
  const stacked = findStacked(table, budgets);
  const isInline = (_: unknown, index: number): boolean => !stacked.includes(table.columns[index]);
  return {
    table: { ...table, columns: table.columns.filter(isInline) },
    numeric: numeric.filter(isInline),
    stacked,
    budgets,
    isNumbered,
  };
}

/** Nested tables go under their row when beside it they would be out of sight. */
function findStacked({ columns, rowCount }: Table, budgets: Grid['budgets']): TableColumn[] {
  const widths = columns.map(column => {
    const cellBudget = budgets.get(column)?.cellBudget ?? 0;
    const cells = Array.from({ length: rowCount }, (_, row) => column.cellAt(row));
    if (!cells.every(cell => hasKind(cell, 'collection'))) return 0;
    const open = cells.filter(cell => holdsRows(cell) && opensByDefault(cell, cellBudget, true));
    return Math.max(0, ...open.map(cell => tableOf(cell).columns.length));
  });
  const stacked = columns.filter((_, index) => widths[index] > 0);
  const inlineWidth = widths.reduce((sum, width) => sum + Math.max(width, 1), 0);
  return inlineWidth > maxInlineColumns && stacked.length < columns.length ? stacked : [];
}
