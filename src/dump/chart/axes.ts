import type { ScaleOptions } from '@observablehq/plot';
import type { ChartNode } from '../snapshot/nodes.ts';
import { numberText, xText, shorten } from './text.ts';

/** About the width of a digit in a chart, in pixels. */
export const characterWidth = 7;
export const maxLabelLength = 28;
const compact = new Intl.NumberFormat('en', { notation: 'compact', maximumSignificantDigits: 4 });

/** Millions are shortened only on an axis from zero, where the shortened ticks still differ. */
export function numberAxis(values: readonly number[], fromZero: boolean): ScaleOptions {
  const areWhole = values.every(Number.isInteger);
  return {
    type: 'linear',
    zero: fromZero,
    tickFormat(tick: number) {
      if (areWhole && !Number.isInteger(tick)) return '';
      const size = Math.abs(tick);
      return fromZero && size >= 1e6 && size < 1e15 ? compact.format(tick) : numberText(tick);
    },
  };
}

/** The distinct x values, in the order of the query. */
export function distinctXValues({ points }: ChartNode): (string | number)[] {
  return [...new Set(points.map(({ x }) => x))];
}

export function labelLength(node: ChartNode): number {
  const longest = distinctXValues(node).reduce<number>(
    (n, x) => Math.max(n, xText(node, x).length),
    1,
  );
  return Math.min(longest, maxLabelLength);
}

/** Labels as many of the x values as fit in `length` pixels. */
export function xAxis(node: ChartNode, length: number): ScaleOptions {
  const { type, scale, points } = node;
  if (type !== 'bar' && scale !== 'category') {
    const xs = points.map(({ x }) => Number(x));
    const inset = type === 'scatter' ? 8 : 0;
    if (scale === 'number') return { ...numberAxis(xs, false), inset };
    return { type: 'time', inset };
  }

  const domain = distinctXValues(node);
  // Where no two bars share a day, the time of day is left out.
  const dayOf = (x: string | number): string => xText(node, x).split(' ')[0];
  const areDays = scale === 'date' && new Set(domain.map(dayOf)).size === domain.length;
  const textOf = (x: string | number): string => (areDays ? dayOf(x) : xText(node, x));
  const characters = Math.min(labelLength(node), areDays ? 10 : scale === 'category' ? 16 : 23);
  const labelsThatFit = Math.max(1, Math.floor(length / (characters * characterWidth + 10)));
  const stride = Math.ceil(domain.length / labelsThatFit);
  return {
    type: type === 'bar' ? 'band' : 'point',
    domain,
    round: false,
    ...(type === 'bar' && { padding: length / domain.length < 4 ? 0 : 0.2 }),
    ticks: domain.filter((_, index) => index % stride === Math.floor(stride / 2)),
    tickFormat: (x: string | number) => shorten(textOf(x), characters),
  };
}
