import type { ChartSpec } from '../../../../dump/chart/build.ts';
import { type ChartType, chartTypes } from '../../../../dump/snapshot/nodes.ts';
import { badArgument, withHint } from '../../../../engine/host.ts';
import { ArgumentError } from '../../../../engine/index.ts';

export type Selector = (element: unknown, index: number) => unknown;

export interface CheckedOptions extends Omit<ChartSpec, 'notes'> {
  x: Selector;
  y: Selector;
  series?: Selector;
}

const example = 'chart({ x: m => m.name, y: m => m.rating })';
const optionNames = ['x', 'y', 'series', 'type', 'title', 'xLabel', 'yLabel'];

export const refuse = (message: string, option: string, hint: string): Error =>
  withHint(new ArgumentError(message, option), hint);

export function checkOptions(options: unknown): CheckedOptions {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw badArgument(options, 'options', `one object with the selectors: ${example}`);
  }
  const given = options as Record<string, unknown>;
  const unknown = Object.keys(given).find(name => !optionNames.includes(name));
  if (unknown !== undefined) {
    const hint = `Its options are ${optionNames.join(', ')}.`;
    throw refuse(`chart has no option '${unknown}'.`, 'options', hint);
  }

  const type = checkType(given.type ?? 'bar');
  const [x, y, series] = ['x', 'y', 'series'].map(name => checkSelector(given[name], name));
  const [title, xLabel, yLabel] = ['title', 'xLabel', 'yLabel'].map(n => checkText(given[n], n));
  const isHistogram = type === 'histogram';
  if (isHistogram && !x) {
    const hint = "Pass the value to count: chart({ x: m => m.rating, type: 'histogram' }).";
    throw refuse('A histogram needs x.', 'x', hint);
  }
  if (!isHistogram && !y) {
    const hint = `Pass the number to draw: ${example}. To draw counts, call countBy first.`;
    throw refuse(`A chart of type '${type}' needs y.`, 'y', hint);
  }

  const binLabel = y ? `sum of ${nameFrom(y) ?? 'y'}` : 'count';
  return {
    type,
    title,
    x: x ?? ((_, index) => index),
    y: y ?? (() => 1),
    series,
    labels: {
      x: xLabel ?? (x ? nameFrom(x) : 'index'),
      y: yLabel ?? (isHistogram ? binLabel : nameFrom(y)),
      series: nameFrom(series),
    },
  };
}

function checkType(type: unknown): ChartType {
  const known = chartTypes.find(name => name === type);
  if (known) return known;
  const hint = `The types are ${chartTypes.map(name => `'${name}'`).join(', ')}.`;
  throw refuse(`There is no chart of type '${String(type)}'.`, 'type', hint);
}

function checkSelector(value: unknown, name: string): Selector | undefined {
  if (value === undefined || typeof value === 'function') return value as Selector | undefined;
  const property = typeof value === 'string' && /^\w+$/.test(value) ? value : 'name';
  throw badArgument(value, name, `a function that gives the value: ${name}: e => e.${property}`);
}

function checkText(value: unknown, name: string): string | undefined {
  if (value === undefined || typeof value === 'string') return value;
  throw badArgument(value, name, 'a string');
}

const arrow = String.raw`\(?\w+\)?\s*=>\s*\w+(?:\??\.\w+)*\??\.(\w+)`;
const readsProperty = new RegExp(`^${arrow}$`);
const aggregates = new RegExp(String.raw`^${arrow}\((?:${arrow})?\)$`);

/** `m => m.rating` draws a rating, and `g => g.sum(o => o.total)` a sum of total. */
function nameFrom(selector: Selector | undefined): string | undefined {
  const source = String(selector);
  const [, method, argument] = aggregates.exec(source) ?? [];
  if (!method) return readsProperty.exec(source)?.[1];
  if (!/^(?:count|sum|average|min|max)$/i.test(method)) return undefined;
  return argument ? `${method} of ${argument}` : method;
}
