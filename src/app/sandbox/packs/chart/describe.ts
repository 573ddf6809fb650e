import { addDescriber } from '../../../../dump/snapshot/index.ts';
import { Chart } from './chart.ts';

/** Makes dumps show a chart as one. */
export function describeCharts(): void {
  addDescriber((value, _position, { budget }) => {
    const node = Chart.nodeOf(value);
    if (node) budget.spend(node.points.length);
    return node;
  });
}
