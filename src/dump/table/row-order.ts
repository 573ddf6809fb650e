import type { CollectionNode, ObjectNode } from '../snapshot/nodes.ts';
import { idOf, tableOf } from './layout.ts';
import { type Direction, sortRows } from './sorting.ts';
import { rowsOf, type Tabular } from './tabular.ts';

export interface Sort {
  /** The id of the column. */
  readonly column: string;
  readonly direction: Direction;
}

/**
 * How the user has sorted each table. It is kept here and not in the view, because a table leaves
 * the page when it scrolls away, and exports follow the same order.
 */
export const chosenSorts = new WeakMap<Tabular, Sort>();

export function rememberSort(node: CollectionNode | ObjectNode, sort: Sort | undefined): void {
  if (sort) chosenSorts.set(node, sort);
  else chosenSorts.delete(node);
}

/** The rows' indexes in sorted order. A table that is still filling may have lost the column. */
export function sortedOrder(node: CollectionNode, sort: Sort): number[] | undefined {
  const { columns, rowCount } = tableOf(node);
  const column = columns.find(candidate => idOf(candidate) === sort.column);
  return column && sortRows(column, rowCount, sort.direction);
}

/** The indexes of a table's rows, or of an object's properties, in the order on screen. */
export function orderOnScreen(node: Tabular): number[] {
  const sort = chosenSorts.get(node);
  const sorted = sort && sortedOrder(rowsOf(node), sort);
  return sorted ?? [...(node.kind === 'object' ? node.keys : rowsOf(node).items).keys()];
}
