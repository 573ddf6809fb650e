import { chartTypes } from '../../../../../../dump/snapshot/nodes.ts';
import { from } from '../../../../../../engine/index.ts';
import { type Chart as SharedChart, chart } from '../../../../../sandbox/packs/chart/chart.ts';
import { checkNotNull } from '../../core/failures.ts';
import { host } from '../../core/host.ts';
import { DotNetObject } from '../../core/objects.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import { iterate, type Sequence } from '../../core/sequences.ts';
import type { Value } from '../../core/type-spec.ts';
import { refuse, toLabel, toNumber } from './points.ts';

type Selector = (element: Value) => Value;

class Chart extends DotNetObject {
  drawing: SharedChart | undefined;
}

const chartType = defineType<Chart>({
  name: 'LinqLab.Chart',
  kind: 'class',
  class: Chart,
  shownAs: ({ drawing }) => drawing,
});

/** A chart names its axes after the text of its selectors, so this one shows the C# that it stands for. */
const converting = (
  selector: Selector | null,
  convert: Selector,
  text = '',
): Selector | undefined =>
  selector
    ? Object.assign((element: Value) => convert(selector(element)), { toString: () => text })
    : undefined;

function createChart(
  _element: RuntimeType,
  source: Sequence | null,
  x: Selector | null,
  y: Selector | null,
  typeIndex: number,
  series: Selector | null,
  title: string | null,
  xLabel: string | null,
  yLabel: string | null,
  [, xText, yText, , seriesText]: string[] = [],
): Chart {
  const type = chartTypes[typeIndex];
  if (!type)
    throw refuse(`There is no ChartType ${typeIndex}.`, 'type', 'Pass one such as ChartType.Line.');
  if (!y && type !== 'histogram') {
    const advice =
      'Pass the number to draw: Chart(m => m.Name, m => m.Rating). To draw counts, call CountBy first.';
    throw refuse('Only a histogram may go without y.', 'y', advice);
  }
  function toX(value: Value): Value {
    const label = toLabel(value, 'x');
    if (type !== 'histogram' || typeof label !== 'string') return label;
    throw refuse(
      'A histogram needs numbers or dates.',
      'x',
      'To count labels, use CountBy and a bar chart.',
    );
  }

  const drawing = chart(from(iterate(checkNotNull(source, 'source'))), {
    type,
    x: converting(checkNotNull(x, 'x'), toX, xText),
    y: converting(y, toNumber, yText),
    series: converting(series, value => toLabel(value, 'series'), seriesText),
    title: title ?? undefined,
    xLabel: xLabel ?? undefined,
    yLabel: yLabel ?? undefined,
  });
  return Object.assign(new Chart(), { drawing });
}

defineType({
  name: 'LinqLab.ChartExtensions',
  kind: 'class',
  statics: {
    Chart: createChart,
    Show: (...parameters: Parameters<typeof createChart>) =>
      host().dump(chartType, createChart(...parameters), null),
  },
});
