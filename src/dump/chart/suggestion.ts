import { hasKind, type CollectionNode } from '../snapshot/nodes.ts';
import { meaningOf } from '../table/column-meaning.ts';
import { fullName, tableOf, type TableColumn } from '../table/layout.ts';
import { isNullish, numberOf } from '../table/numbers.ts';
import { isSimple } from '../table/preview.ts';
import { numbersIn } from '../table/statistics.ts';

/** The columns that could go on each axis, by full name, the likeliest first. */
export interface Suggestion {
  readonly labels: readonly string[];
  readonly values: readonly string[];
}

/** Rows enough to tell what a column holds. */
const sampleSize = 200;

export function suggestChart(node: CollectionNode): Suggestion | undefined {
  const { columns, rowCount } = tableOf(node);
  const rows = Math.min(rowCount, sampleSize);
  const numbers = new Map(columns.map(column => [column, numbersIn(column, rows)]));
  const isNumeric = (column: TableColumn): boolean => Boolean(numbers.get(column)?.length);
  const isQuantity = (column: TableColumn): boolean =>
    isNumeric(column) &&
    (column.role === 'count' || meaningOf(column, numbers.get(column) ?? []) !== 'label');

  const plain = columns.filter(column => holdsLabels(column, rows));
  const labels = new Set([
    ...plain.filter(column => column.role === 'key'),
    ...plain.filter(column => !isNumeric(column)),
    ...plain.filter(column => !isQuantity(column)),
    ...plain,
  ]);
  const [label] = labels;
  const numeric = columns.filter(column => isNumeric(column) && column !== label);
  const values = new Set([...numeric.filter(isQuantity), ...numeric]);
  if (rowCount < 2 || !label || values.size === 0) return undefined;
  return { labels: [...labels].map(fullName), values: [...values].map(fullName) };
}

function holdsLabels(column: TableColumn, rows: number): boolean {
  const cells = Array.from({ length: rows }, (_, row) => column.cellAt(row) ?? null);
  const present = cells.filter(cell => !isNullish(cell));
  return (
    present.length > 0 &&
    present.every(cell => isSimple(cell) || hasKind(cell, 'date') || numberOf(cell) !== undefined)
  );
}
