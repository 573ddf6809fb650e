import { hasKind, type FormattedNode, type ValueNode } from '../snapshot/nodes.ts';
import { formatDate, wallClock } from '../table/dates.ts';
import { fullName, tableOf, type TableColumn } from '../table/layout.ts';
import { isNullish, numberOf } from '../table/numbers.ts';
import { orderOnScreen } from '../table/row-order.ts';
import { rowsOf, type Tabular } from '../table/tabular.ts';
import { itemsJson, jsonOf, plainText } from './json.ts';

/** `text` is what a text format writes. A workbook also uses the type. */
export type Cell =
  | { readonly type: 'empty' | 'text' | 'boolean' | 'number'; readonly text: string }
  /** For a date, `ms` counts from 1970 on a clock with no zone. */
  | { readonly type: 'date' | 'time' | 'duration'; readonly text: string; readonly ms: number };

/** A table with nothing nested: the columns on screen, with nested values as JSON. */
export interface Sheet {
  readonly header: readonly Cell[];
  /** The rows' indexes, in the order on screen. */
  readonly order: readonly number[];
  rowAt(index: number): Cell[];
}

export interface ExportedFile {
  readonly content: Blob;
  /** What it lacks: what the table does, and what the format cannot hold. */
  readonly notes: readonly string[];
}

export const textCell = (text: string): Cell => ({ type: 'text', text });

export function sheetOf(node: Tabular): Sheet {
  const { columns, spanningValueAt } = tableOf(rowsOf(node));
  return {
    header: columns.map(column => textCell(fullName(column))),
    order: orderOnScreen(node),
    rowAt: row =>
      columns.map((column, index) =>
        cellOf(column.cellAt(row) ?? (index === 0 ? spanningValueAt(row) : null), column),
      ),
  };
}

function cellOf(node: ValueNode | undefined, column: TableColumn): Cell {
  if (node === undefined || isNullish(node)) return { type: 'empty', text: '' };
  if (typeof node === 'boolean') return { type: 'boolean', text: String(node) };
  if (hasKind(node, 'formatted')) return formattedCell(node);
  const number = numberOf(node);
  if (number !== undefined) return { type: 'number', text: String(number) };
  if (hasKind(node, 'date') && node.time !== null) {
    return { type: 'date', text: formatDate(node.time), ms: wallClock(node.time) };
  }
  if (hasKind(node, 'promise') && node.state !== 'pending') return cellOf(node.value, column);
  // The row of a group has its key in another column.
  if (column.role === 'items' && hasKind(node, 'collection')) return textCell(itemsJson(node));
  return textCell(plainText(node) ?? jsonOf(node));
}

function formattedCell(node: FormattedNode): Cell {
  const { value } = node;
  switch (node.form) {
    case 'number':
      return { type: 'number', text: value };
    case 'date': {
      const ms = Date.parse(value.includes('T') ? `${value}Z` : value);
      return { type: 'date', text: value.replace('T', ' '), ms };
    }
    case 'time':
    case 'duration':
      return { type: node.form, text: value, ms: node.ms };
    case 'label':
      return textCell(value);
  }
}
