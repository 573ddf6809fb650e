export type { Chart, ChartOptions } from './operators.ts';
