import {
  hasKind,
  isScalar,
  type ChartNode,
  type ChartType,
  type CollectionNode,
  type ValueNode,
} from '../snapshot/nodes.ts';
import { parseLocalDate } from '../table/dates.ts';
import { sizeLabel } from '../table/heading.ts';
import { fullName, tableOf } from '../table/layout.ts';
import { isNullish, numberOf } from '../table/numbers.ts';
import { previewText } from '../table/preview.ts';
import { countOf } from '../table/text.ts';
import { maxDataPoints, buildChart, type Label } from './build.ts';

export interface ChartChoice {
  readonly type: ChartType;
  /** The full names of two columns. A histogram counts `value` alone. */
  readonly label: string;
  readonly value: string;
}

export function chartOfTable(node: CollectionNode, { type, label, value }: ChartChoice): ChartNode {
  const { columns, rowCount } = tableOf(node);
  const [labels, values] = [label, value].map(name => columns.find(c => fullName(c) === name));
  const length = Math.min(rowCount, maxDataPoints[type]);
  const data = Array.from({ length }, (_, row) => {
    const y = Number(numberOf(values?.cellAt(row)));
    return type === 'histogram' ? { x: y, y: 1 } : { x: labelOf(labels?.cellAt(row)), y };
  });

  const notes = [];
  if (length < rowCount) notes.push(`Only the first ${countOf(length, 'row')} are drawn.`);
  else if (node.end) notes.push(`Only the rows of the table are drawn: ${sizeLabel(node)}.`);
  const axes = type === 'histogram' ? { x: value, y: 'count' } : { x: label, y: value };
  return buildChart({ type, labels: axes, notes }, data);
}

function labelOf(cell: ValueNode | undefined): Label {
  if (cell === undefined || isNullish(cell)) return null;
  if (hasKind(cell, 'date')) return new Date(cell.time ?? NaN);
  if (hasKind(cell, 'formatted') && cell.form === 'date') return parseLocalDate(cell.value);
  const number = numberOf(cell);
  if (typeof number === 'number') return number;
  // Rounding to a number could merge labels that differ.
  if (number !== undefined)
    return `${Number(number)}` === `${number}` ? Number(number) : `${number}`;
  return isScalar(cell) ? String(cell) : previewText(cell);
}
