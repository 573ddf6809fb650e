import type { ChartNode, ChartPoint, ChartType } from '../snapshot/nodes.ts';
import { formatDate } from '../table/dates.ts';
import { countOf, formatCount } from '../table/text.ts';
import { binEdges } from './bins.ts';

export type Label = string | number | Date | null;

/** What the selectors gave for one element. */
export interface DataPoint {
  readonly x: Label;
  readonly y: number | null;
  readonly series?: string;
}

export type ChartSpec = Pick<ChartNode, 'type' | 'title' | 'labels' | 'notes'>;

/** How many elements a chart reads. A scatter chart reads fewer, as each dot is a DOM node. */
export const maxDataPoints: Record<ChartType, number> = {
  bar: 1_000_000,
  histogram: 1_000_000,
  line: 100_000,
  area: 100_000,
  scatter: 20_000,
};
/** As many as the theme has colours that can be told apart. */
export const maxSeries = 10;
const maxBars = 2000;

export function labelText(label: Label): string {
  if (!(label instanceof Date)) return label === '' ? '""' : String(label);
  return formatDate(Number.isNaN(label.getTime()) ? null : label.getTime());
}

/** Turns the data into the points that are drawn, and notes whatever it leaves out. */
export function buildChart(spec: ChartSpec, data: readonly DataPoint[]): ChartNode {
  const { type } = spec;
  const notes = [...spec.notes];
  const scale = scaleOf(type, data);

  const plottable = data.filter(({ x }) => scale === 'category' || isFinite(Number(x ?? NaN)));
  let points = plottable.map(({ x, y, series }): ChartPoint => ({
    x: scale === 'category' ? labelText(x) : Number(x),
    y: Number.isFinite(y) ? y : null,
    ...(series !== undefined && { series }),
  }));
  const missing = data.length - points.filter(({ y }) => y !== null).length;
  if (missing > 0)
    notes.push(`Left out: ${countOf(missing, 'element')} with a null, NaN or infinite value.`);

  points = keepFirst(points, point => point.series, maxSeries, 'series', notes);
  if (type === 'bar') points = keepFirst(points, point => point.x, maxBars, 'bars', notes);
  const arranged = arrange(type, scale, points);
  const isSummed = type === 'bar' && arranged.length < points.length;

  const drawn = new Set(points.map(point => point.series));
  const series = [...new Set(plottable.map(datum => datum.series))].filter(
    (name): name is string => name !== undefined && drawn.has(name),
  );
  return { kind: 'chart', ...spec, scale, series, points: arranged, notes, isSummed };
}

function scaleOf(type: ChartType, data: readonly DataPoint[]): ChartNode['scale'] {
  // A null key gets a bar, which makes the axis one of categories. Other charts leave it out.
  const xs = data.map(({ x }) => x).filter(x => x !== null || type === 'bar');
  if (xs.every(x => typeof x === 'number')) return 'number';
  return xs.every(x => x instanceof Date) ? 'date' : 'category';
}

function keepFirst(
  points: ChartPoint[],
  keyOf: (point: ChartPoint) => unknown,
  maxCount: number,
  noun: string,
  notes: string[],
): ChartPoint[] {
  const keys = [...new Set(points.map(keyOf))];
  if (keys.length <= maxCount) return points;
  const shown = `${formatCount(maxCount)} of ${formatCount(keys.length)} ${noun}`;
  notes.push(`Only the first ${shown} are drawn. Choose which with orderBy, where or groupBy.`);
  const kept = new Set(keys.slice(0, maxCount));
  return points.filter(point => kept.has(keyOf(point)));
}

/** One point for each place and series, in order of first appearance. */
function addUp(points: readonly ChartPoint[]): ChartPoint[] {
  const sums = new Map<string, ChartPoint>();
  for (const point of points) {
    const key = JSON.stringify([point.x, point.series]);
    const sum = sums.get(key)?.y ?? null;
    sums.set(key, sum === null ? point : { ...point, y: sum + (point.y ?? 0) });
  }
  return [...sums.values()];
}

function arrange(type: ChartType, scale: ChartNode['scale'], points: ChartPoint[]): ChartPoint[] {
  switch (type) {
    case 'bar':
      return addUp(points);
    case 'histogram':
      return bins(points, scale === 'date');
    case 'scatter':
      return points.filter(({ y }) => y !== null);
    case 'line':
    case 'area':
      return sortAlongAxis(points, scale);
  }
}

/** A line must not double back. Categories stand in order of first appearance. */
function sortAlongAxis(points: ChartPoint[], scale: ChartNode['scale']): ChartPoint[] {
  const categories = scale === 'category' ? new Set(points.map(({ x }) => x)) : [];
  const positions = new Map([...categories].map((x, position) => [x, position]));
  const positionOf = ({ x }: ChartPoint): number => positions.get(x) ?? Number(x);
  return points.toSorted((a, b) => positionOf(a) - positionOf(b));
}

function bins(all: readonly ChartPoint[], isTime: boolean): ChartPoint[] {
  const points = all.filter(({ y }) => y !== null);
  if (points.length === 0) return [];
  const xs = points.map(({ x }) => Number(x));
  const [min, max] = [xs.reduce((a, b) => Math.min(a, b)), xs.reduce((a, b) => Math.max(a, b))];
  const isWhole = !isTime && xs.every(Number.isSafeInteger) && max - min < 20;
  const edges = isWhole
    ? Array.from({ length: max - min + 2 }, (_, index) => min + index)
    : binEdges(min, max, xs.length, isTime);
  const binned = points.map((point, index) => {
    const end = Math.max(
      1,
      edges.findIndex(edge => edge > xs[index]),
    );
    return { ...point, x: edges[end - 1], xEnd: edges[end] };
  });
  return addUp(binned).sort((a, b) => Number(a.x) - Number(b.x));
}
