import { hasKind, type ValueNode } from '../snapshot/nodes.ts';
import { fullName, tableOf, type TableColumn } from '../table/layout.ts';
import { numberOf } from '../table/numbers.ts';
import { rowsOf, type Tabular } from '../table/tabular.ts';
import { formatDate } from '../table/text.ts';
import { itemsOf, jsonOf } from './json.ts';

export type Cell = string | number | bigint | boolean | Date | null;

/** A table with nothing nested: the columns on screen, with nested values as JSON. */
export interface Sheet {
  readonly header: string[];
  readonly rows: Cell[][];
}

export interface ExportedFile {
  readonly content: Blob;
  /** What it lacks: what the table does, and what the format cannot hold. */
  readonly notes: readonly string[];
}

export function sheetOf(node: Tabular): Sheet {
  const { columns, rowCount, spanningValueAt } = tableOf(rowsOf(node));
  const rows = Array.from({ length: rowCount }, (_, row) => {
    const spanningValue = spanningValueAt(row);
    return columns.map((column, index) =>
      cellOf(column.cellAt(row) ?? (index ? null : spanningValue), column),
    );
  });
  return { header: columns.map(fullName), rows };
}

function cellOf(node: ValueNode | undefined, { role }: TableColumn): Cell {
  if (node === undefined) return null;
  if (hasKind(node, 'date') && node.time !== null) return new Date(node.time);
  // The row of a group has its key in another column.
  const json = role === 'items' && hasKind(node, 'collection') ? itemsOf(node) : jsonOf(node);
  return (
    numberOf(node) ?? (json !== null && typeof json === 'object' ? JSON.stringify(json) : json)
  );
}

/** A date reads as on screen, which is also a form that spreadsheets take for a date. */
export function cellText(cell: Cell): string {
  return cell instanceof Date ? formatDate(cell.getTime()).replace(' UTC', '') : String(cell ?? '');
}
