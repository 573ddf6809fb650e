import type {
  BenchNode,
  ChartNode,
  CollectionNode,
  ObjectNode,
  ValueNode,
} from '../snapshot/nodes.ts';
import { entriesOf } from './entries.ts';

/** A value that is shown as a table, or has one behind it. */
export type Tabular = CollectionNode | ObjectNode | BenchNode | ChartNode;

export function rowsOf(node: Tabular): CollectionNode {
  switch (node.kind) {
    case 'collection':
      return node;
    case 'object':
      return entriesOf(node);
    case 'bench': {
      const keys = ['name', 'medianMs', 'lowMs', 'highMs', 'calls'] as const;
      return collect(
        'Benchmark',
        keys,
        node.entries.map(entry => keys.map(key => entry[key])),
      );
    }
    case 'chart':
      return pointsOf(node);
  }
}

function collect(type: string, keys: readonly string[], rows: ValueNode[][]): CollectionNode {
  return { kind: 'collection', type, shapes: [{ keys }], items: rows.map(row => [0, ...row]) };
}

function pointsOf({ type, labels, scale, series, points }: ChartNode): CollectionNode {
  const xCell = (x: string | number): ValueNode =>
    scale === 'date' ? { kind: 'date', time: Number(x) } : x;
  const names = [
    ...(type === 'histogram' ? ['from', 'below'] : [labels.x ?? 'x']),
    ...(series.length > 0 ? [labels.series ?? 'series'] : []),
    labels.y ?? 'y',
  ];
  const keys = names.map((name, i) => (names.indexOf(name) < i ? `${name} ${i + 1}` : name));
  const rows = points.map(point => [
    xCell(point.x),
    ...(point.xEnd === undefined ? [] : [xCell(point.xEnd)]),
    ...(point.series === undefined ? [] : [point.series]),
    point.y,
  ]);
  return collect('Points', keys, rows);
}
