import {
  type Label,
  labelText,
  maxDataPoints,
  type DataPoint,
  buildChart,
} from '../../../../dump/chart/build.ts';
import type { ChartNode, ChartType } from '../../../../dump/snapshot/nodes.ts';
import { countOf } from '../../../../dump/table/text.ts';
import { isKnownInfinite, typeName } from '../../../../engine/host.ts';
import type { Enumerable } from '../../../../engine/index.ts';
import { checkOptions, refuse } from './options.ts';

const maxPointsOfInfinite = 1000;

export class Chart {
  readonly #node: ChartNode;

  constructor(node: ChartNode) {
    this.#node = node;
  }

  get type(): ChartType {
    return this.#node.type;
  }

  static nodeOf(value: object): ChartNode | undefined {
    return #node in value ? value.#node : undefined;
  }
}

export function chart(source: Enumerable<unknown>, options: unknown): Chart {
  const { x, y, series, ...spec } = checkOptions(options);
  const isInfinite = isKnownInfinite(source);
  const limit = isInfinite ? maxPointsOfInfinite : maxDataPoints[spec.type];
  const data: DataPoint[] = [];
  const notes: string[] = [];

  for (const element of source) {
    const index = data.length;
    if (index === limit) {
      const start = `Only the first ${countOf(limit, 'element')} are drawn`;
      notes.push(
        `${start}${isInfinite ? ': the sequence is infinite' : ''}. Choose which with take, where or groupBy.`,
      );
      break;
    }
    const label = toLabel(x(element, index), 'x', index);
    if (spec.type === 'histogram' && typeof label === 'string') {
      const hint =
        'A histogram needs numbers or dates. To count labels, use countBy and a bar chart.';
      throw refuse(`x gave text for the element at index ${index}.`, 'x', hint);
    }
    data.push({
      x: label,
      y: toValue(y(element, index), index),
      series: series && labelText(toLabel(series(element, index), 'series', index)),
    });
  }
  return new Chart(buildChart({ ...spec, notes }, data));
}

function toLabel(value: unknown, option: string, index: number): Label {
  if (value == null) return null;
  if (typeof value === 'string' || typeof value === 'number') return value;
  if (typeof value === 'boolean') return String(value);
  // Digits beyond those of a number would merge labels that differ.
  if (typeof value === 'bigint')
    return Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`;
  // A copy, since a generator may reuse one date.
  if (value instanceof Date) return new Date(value);
  throw refuse(
    `${option} gave a value of type ${typeName(value)} for the element at index ${index}.`,
    option,
    'Give text, a number or a date. Of a composite key, pick one part or join the parts into a string.',
  );
}

function toValue(value: unknown, index: number): number | null {
  if (value == null) return null;
  if (typeof value === 'number' || typeof value === 'bigint') return Number(value);
  throw refuse(
    `y gave a value of type ${typeName(value)} for the element at index ${index}.`,
    'y',
    typeof value === 'string'
      ? 'y must give a number. If the text holds one, convert it with Number(…). Labels go in x.'
      : 'y must give a number. For a group, that may be its count() or its sum(…).',
  );
}
