import {
  hasKind,
  type CollectionNode,
  type ObjectNode,
  type ValueNode,
} from '../snapshot/nodes.ts';
import { tableOf, type TableColumn, type Table } from '../table/layout.ts';
import { preview } from '../table/preview.ts';

export type Container = CollectionNode | ObjectNode;

/** The cells that one dump may draw at first. A table divides its budget among its rows. */
export const rootCellBudget = 4000;

/** The budget of a table that the user has opened. */
export const openedCellBudget = 1000;

export const maxPlainRows = 200;
const maxPlainCells = 4000;
const rowsInView = 25;
const maxOpenNotices = 4;
const cellsPerPreview = 5;

/** A long table draws only the rows in view. */
export function isLong({ rowCount, columns }: Table): boolean {
  return (
    rowCount > maxPlainRows || (rowCount > rowsInView && rowCount * columns.length > maxPlainCells)
  );
}

export function isEmpty(node: Container): boolean {
  return (node.kind === 'object' ? node.keys : node.items).length === 0;
}

/** Whether a nested value starts open. `wantsTable` says that one line will not do for it. */
export function opensByDefault(node: Container, cellBudget: number, wantsTable: boolean): boolean {
  if (node.kind === 'collection' && node.end?.kind === 'failed') return cellBudget > 0;
  // It holds only a notice of the limit, which is worth reading once but not in every row.
  if (isEmpty(node)) return cellBudget >= rootCellBudget / maxOpenNotices;
  return (wantsTable || holdsRows(node)) && cellsOf(node) <= cellBudget;
}

/** The cells that a value draws when it is open and the values inside it are closed. */
function cellsOf(node: Container): number {
  if (node.kind === 'object') return node.keys.length + cellsOfRow(node.values);
  const table = tableOf(node);
  const rows = isLong(table) ? rowsInView * 2 : table.rowCount;
  return table.columns.length + rows * cellsOfRow(table.columns.map(column => column.cellAt(0)));
}

function cellsOfRow(cells: readonly (ValueNode | undefined)[]): number {
  return cells.reduce<number>((sum, cell) => sum + (isContainer(cell) ? cellsPerPreview : 1), 0);
}

/** Objects and groups in a collection read best as rows, however short they are. */
export function holdsRows(node: ValueNode): boolean {
  return (
    hasKind(node, 'collection') && (Boolean(node.shapes?.length) || tableOf(node).form === 'groups')
  );
}

export function isContainer(node: ValueNode | undefined): node is Container {
  return hasKind(node, 'collection') || hasKind(node, 'object');
}

/** The budget of each cell in one column. */
export interface ColumnBudget {
  readonly cellBudget: number;
  /** Objects above one another are all open or all closed, though some would fit on a line. */
  readonly opensObjects: boolean;
}

/** Divides a table's budget among the cells that may need it. */
export function divideCellBudget(
  { columns, rowCount }: Table,
  cellBudget: number,
): Map<TableColumn, ColumnBudget> {
  const cells = columns.map(column =>
    Array.from({ length: rowCount }, (_, row) => column.cellAt(row)),
  );
  const consumers = Math.max(rowCount, cells.flat().filter(isContainer).length);
  const needsTable = (cell: ValueNode | undefined): boolean =>
    hasKind(cell, 'object') && !preview(cell).isWhole;
  return new Map(
    columns.map((column, index) => [
      column,
      { cellBudget: cellBudget / consumers, opensObjects: cells[index].some(needsTable) },
    ]),
  );
}
