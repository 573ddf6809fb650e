import { addDescriber } from '../../../../dump/snapshot/index.ts';
import { addOperator } from '../../worker/extensions.ts';
import { Chart, chart } from './chart.ts';

export function install(): void {
  addOperator('chart', function (options: unknown) {
    return chart(this, options);
  });
  addDescriber((value, _position, { budget }) => {
    const node = Chart.nodeOf(value);
    if (node) budget.spend(node.points.length);
    return node;
  });
}
