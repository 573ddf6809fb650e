import type { CollectionNode, ObjectNode } from '../snapshot/nodes.ts';
import { tableOf, type Table } from '../table/layout.ts';

/** The cells that one dump may draw at first. Tables share theirs out among their rows. */
export const rootRoom = 4000;

/** What a table has to share out once the user has opened it. */
export const openedRoom = 1000;

const mostPlainRows = 200;
const mostPlainCells = 4000;
const rowsInView = 25;

/** A long table draws only the rows in view. */
export function isLong({ rowCount, columns }: Table): boolean {
  return (
    rowCount > mostPlainRows ||
    (rowCount > rowsInView && rowCount * columns.length > mostPlainCells)
  );
}

/** The cells that a value draws when it is open, not counting the values inside it. */
export function cellsOf(node: CollectionNode | ObjectNode): number {
  if (node.kind === 'object') return node.keys.length * 2;
  const table = tableOf(node);
  return (isLong(table) ? rowsInView * 2 : table.rowCount + 1) * table.columns.length;
}
