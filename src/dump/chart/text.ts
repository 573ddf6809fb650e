import { clip } from '../snapshot/clip.ts';
import type { ChartNode, ChartPoint } from '../snapshot/nodes.ts';
import { formatDate } from '../table/dates.ts';
import { countOf } from '../table/text.ts';

export const typeNames: Record<ChartNode['type'], string> = {
  bar: 'Bar chart',
  line: 'Line chart',
  area: 'Area chart',
  scatter: 'Scatter chart',
  histogram: 'Histogram',
};

/** Such as `rating by name`. */
export function subjectOf({ type, labels: { x, y, series } }: ChartNode): string {
  const by = [type === 'histogram' ? undefined : x, series].filter(Boolean).join(' and ');
  return [type === 'histogram' ? x : y, by && `by ${by}`].filter(Boolean).join(' ');
}

/** The accessible name. */
export function nameOf(node: ChartNode, title = node.title): string {
  const count = countOf(node.points.length, node.type === 'histogram' ? 'bin' : 'point');
  const words = [typeNames[node.type], subjectOf(node), count].filter(Boolean).join(', ');
  return title ? `${title}: ${words}` : words;
}

/** The captions under the chart. */
export function captionsOf({ notes, isSummed }: ChartNode): readonly string[] {
  return isSummed ? [...notes, 'Elements with the same label are added up.'] : notes;
}

export const shorten = (text: string, length: number): string =>
  text.length > length ? `${clip(text, length - 1)}…` : text;

const digits = new Intl.NumberFormat('en', { maximumSignificantDigits: 12 });

/** Four digits get no separator, as they are often a year. */
export const numberText = (value: number): string =>
  Math.abs(value) < 10_000 || Math.abs(value) >= 1e15
    ? String(Number(value.toPrecision(12)))
    : digits.format(value);

export function xText({ scale }: ChartNode, x: ChartPoint['x']): string {
  if (typeof x === 'string') return x;
  return scale === 'date' ? formatDate(x) : String(x);
}

export function tooltipOf(node: ChartNode, { x, xEnd, y, series }: ChartPoint): string {
  const { labels } = node;
  const end = xEnd === undefined ? '' : ` to under ${xText(node, xEnd)}`;
  return [
    `${labels.x ?? 'x'}: ${shorten(xText(node, x), 200)}${end}`,
    ...(series === undefined ? [] : [`${labels.series ?? 'series'}: ${shorten(series, 200)}`]),
    `${labels.y ?? 'y'}: ${y === null ? 'null' : numberText(y)}`,
  ].join('\n');
}
