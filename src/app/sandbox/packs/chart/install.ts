import { addOperator } from '../../worker/extensions.ts';
import { chart } from './chart.ts';
import { describeCharts } from './describe.ts';

export function install(): void {
  addOperator('chart', function (options: unknown) {
    return chart(this, options);
  });
  describeCharts();
}
