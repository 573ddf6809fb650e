import { hasKind, type ValueNode } from '../snapshot/nodes.ts';
import { totalOf, type TableColumn } from './layout.ts';
import { isNullish, numberOf } from './numbers.ts';
import { previewText } from './preview.ts';

export type Direction = 'ascending' | 'descending';

/** Values of different kinds sort by rank. Nothing comes first, then NaN, as in `orderBy`. */
type SortKey = readonly [rank: number, value: number | bigint | string];

/** The rows' indexes in the order of a column. Rows that tie keep their order, as in LINQ. */
export function sortRows(column: TableColumn, rowCount: number, direction: Direction): number[] {
  const keys = Array.from({ length: rowCount }, (_, row) => sortKey(column.cellAt(row)));
  const sign = direction === 'ascending' ? 1 : -1;
  return [...keys.keys()].sort((a, b) => sign * compare(keys[a], keys[b]));
}

function sortKey(node: ValueNode | undefined): SortKey {
  if (node === undefined || isNullish(node)) return [0, 0];
  const number = numberOf(node);
  if (number !== undefined) return Number.isNaN(number) ? [1, 0] : [2, number];
  if (typeof node === 'string') return [3, node];
  if (hasKind(node, 'longText')) return [3, node.start];
  if (typeof node === 'boolean') return [4, Number(node)];
  if (hasKind(node, 'date')) return [5, node.time ?? -Infinity];
  if (hasKind(node, 'collection')) return [6, totalOf(node) ?? node.items.length];
  if (hasKind(node, 'promise') && node.state === 'fulfilled') return sortKey(node.value);
  return [7, previewText(node)];
}

function compare([rankA, a]: SortKey, [rankB, b]: SortKey): number {
  if (rankA !== rankB) return rankA - rankB;
  if (typeof a === 'string' || typeof b === 'string') return `${a}`.localeCompare(`${b}`, 'en');
  return a < b ? -1 : a > b ? 1 : 0;
}
