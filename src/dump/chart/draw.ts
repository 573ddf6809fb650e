import * as Plot from '@observablehq/plot';
import type { ChartNode, ChartPoint } from '../snapshot/nodes.ts';
import { characterWidth, labelLength, numberAxis, distinctXValues, xAxis } from './axes.ts';
import { numberText, xText, shorten, tooltipOf } from './text.ts';

const maxHorizontalBars = 60;
const barHeight = 22;
const maxDotsOnLines = 60;
const margins = { marginTop: 28, marginRight: 24, marginBottom: 44 };

export const seriesColour = (index: number): string => `var(--series-${index + 1})`;

/** The chart as an SVG element. Its colours are CSS variables, so it follows the theme. */
export function drawChart(node: ChartNode, width: number): Element {
  const { series } = node;
  const layout = isHorizontal(node, width)
    ? horizontalLayout(node, width)
    : verticalLayout(node, width);
  return Plot.plot({
    width,
    ...margins,
    style: { fontFamily: 'inherit', fontSize: '11px' },
    ...(series.length > 0 && {
      color: { type: 'categorical', domain: series, range: series.map((_, i) => seriesColour(i)) },
    }),
    ...layout,
  });
}

/** Bars are horizontal when their labels would not fit side by side. */
function isHorizontal(node: ChartNode, width: number): boolean {
  const count = distinctXValues(node).length;
  if (node.type !== 'bar' || node.scale !== 'category' || count > maxHorizontalBars) return false;
  const characters = labelLength(node);
  return characters > 16 || count * (characters * characterWidth + 10) > width - 100;
}

const valuesOf = ({ points }: ChartNode): number[] => points.flatMap(({ y }) => y ?? []);
const colourOf = ({ series }: ChartNode): string =>
  series.length > 0 ? 'series' : seriesColour(0);

function tooltips(node: ChartNode, pointer: Plot.TipPointer): Plot.MarkOptions {
  return {
    title: (point: ChartPoint) => tooltipOf(node, point),
    tip: { pointer, fontSize: 12, lineHeight: 1.3 },
  };
}

function horizontalLayout(node: ChartNode, width: number): Plot.PlotOptions {
  const domain = distinctXValues(node);
  const characters = Math.min(labelLength(node), Math.floor((width * 0.4) / characterWidth));
  return {
    height: domain.length * barHeight + margins.marginTop + margins.marginBottom,
    marginLeft: characters * characterWidth + 20,
    x: { ...numberAxis(valuesOf(node), true), label: node.labels.y ?? null, grid: true },
    y: {
      type: 'band',
      domain,
      padding: 0.2,
      label: node.labels.x ?? null,
      labelAnchor: 'top',
      tickSize: 0,
      tickFormat: (x: string) => shorten(xText(node, x), characters),
    },
    marks: [
      Plot.barX(node.points, { x: 'y', y: 'x', fill: colourOf(node), ...tooltips(node, 'y') }),
      Plot.ruleX([0]),
    ],
  };
}

function verticalLayout(node: ChartNode, width: number): Plot.PlotOptions {
  const values = valuesOf(node);
  const fromZero = node.type !== 'line' && node.type !== 'scatter';
  const largest = values.reduce((most, y) => Math.max(most, Math.abs(y)), 0);
  const tickLength = numberText(Number(largest.toPrecision(3))).length + 1;
  // From zero, millions are shortened to the like of 1.5M.
  const characters = fromZero && largest < 1e15 ? Math.min(tickLength, 7) : tickLength;
  const marginLeft = Math.max(5, characters) * characterWidth + 16;
  return {
    height: Math.max(220, Math.min(320, width * 0.6)),
    marginLeft,
    x: { ...xAxis(node, width - marginLeft - margins.marginRight), label: node.labels.x ?? null },
    y: { ...numberAxis(values, fromZero), label: node.labels.y ?? null, grid: true, nice: true },
    marks: [marksOf(node), fromZero ? Plot.ruleY([0]) : null],
  };
}

function marksOf(node: ChartNode): Plot.Markish {
  const { points } = node;
  const colour = colourOf(node);
  const at = { x: 'x', y: 'y' };
  const line = (): Plot.Markish => [
    points.length <= maxDotsOnLines ? Plot.dot(points, { ...at, fill: colour, r: 2.5 }) : null,
    Plot.line(points, {
      ...at,
      stroke: colour,
      ...tooltips(node, node.series.length > 0 ? 'xy' : 'x'),
    }),
  ];
  switch (node.type) {
    case 'bar':
      return Plot.barY(points, { ...at, fill: colour, ...tooltips(node, 'x') });
    case 'line':
      return line();
    case 'area':
      // Areas overlap. Stacking them would need every series to have a value at every x.
      return [
        Plot.areaY(points, { x: 'x', y1: 0, y2: 'y', fill: colour, fillOpacity: 0.2 }),
        line(),
      ];
    case 'scatter':
      return Plot.dot(points, {
        ...at,
        fill: colour,
        fillOpacity: 0.7,
        r: points.length > 500 ? 2 : 4,
        ...tooltips(node, 'xy'),
      });
    case 'histogram':
      return Plot.rectY(points, {
        x1: 'x',
        x2: 'xEnd',
        y: 'y',
        fill: colour,
        insetLeft: 1,
        ...tooltips(node, 'x'),
      });
  }
}
