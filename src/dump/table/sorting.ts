import { hasKind, type FormattedNode, type ValueNode } from '../snapshot/nodes.ts';
import Big from 'big.js';
import { totalOf, type TableColumn } from './layout.ts';
import { compareNumbers, isNullish, numberOf, type Numeric } from './numbers.ts';
import { previewText } from './preview.ts';

export type Direction = 'ascending' | 'descending';

/** Values of different kinds sort by rank. Nothing comes first, then NaN, as in `orderBy`. */
type SortKey = readonly [rank: number, value: Numeric | string];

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
  if (hasKind(node, 'formatted')) return formattedKey(node);
  if (hasKind(node, 'collection')) return [6, totalOf(node) ?? node.items.length];
  if (hasKind(node, 'promise') && node.state === 'fulfilled') return sortKey(node.value);
  return [7, previewText(node)];
}

function formattedKey(node: FormattedNode): SortKey {
  switch (node.form) {
    case 'number':
      return [2, new Big(node.value)];
    case 'date': {
      // Its digits as one number, which keeps fractions finer than a millisecond.
      const [seconds, fraction = '0'] = node.value.replace(/[-T:]/g, '').split('.');
      return [8, new Big(`${seconds.padEnd('yyyymmddhhmmss'.length, '0')}.${fraction}`)];
    }
    case 'time':
    case 'duration':
      return [9, node.ms];
    case 'label':
      return [10, node.sortKey];
  }
}

function compare([rankA, a]: SortKey, [rankB, b]: SortKey): number {
  if (rankA !== rankB) return rankA - rankB;
  if (typeof a === 'string' || typeof b === 'string') return `${a}`.localeCompare(`${b}`, 'en');
  return compareNumbers(a, b);
}
