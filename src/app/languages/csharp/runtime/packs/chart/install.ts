import './index.ts';

export { describeCharts as install } from '../../../../../sandbox/packs/chart/describe.ts';
