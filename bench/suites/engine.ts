// The engine against other libraries, each in a process of its own.
import { race, type Times, workloads } from '../engine/race.ts';
import { type Workload, allWorkloads } from '../engine/workloads.ts';
import { formatCount, formatMs, formatRatio, printTable } from '../table.ts';
import { geometricMean } from '../timing.ts';

const packages = ['linq', 'linq-to-typescript', 'lazy', 'lodash'];
const peerNames = [...packages, 'array-methods'];
const libraries = ['linq-lab', ...peerNames, 'loop'];
const sizes = [
  { rows: 200_000, rounds: 15 },
  { rows: 2_000_000, rounds: 5 },
];

function speedUp(ms: Times, workload: Workload, among = peerNames): number {
  const peers = among.map(peer => ms(peer, workload)).filter(Number.isFinite);
  return Math.min(...peers) / ms('linq-lab', workload);
}

export default async function (): Promise<void> {
  const runs: { rows: number; ms: Times }[] = [];
  for (const { rows, rounds } of sizes) {
    console.error(`Measuring ${formatCount(rows)} rows`);
    runs.push({ rows, ms: await race(libraries, rows, rounds) });
  }
  printTable(
    ['Median ms', 'Rows', ...libraries, 'Best peer ÷ linq-lab'],
    runs.flatMap(({ rows, ms }) =>
      workloads.map(workload => [
        allWorkloads[workload],
        formatCount(rows),
        ...libraries.map(name => (ms(name, workload) ? formatMs(ms(name, workload)) : '–')),
        formatRatio(speedUp(ms, workload)),
      ]),
    ),
  );

  const row = (title: string, target: string, ratio: (ms: Times) => number): string[] => [
    title,
    target,
    ...runs.map(({ ms }) => formatRatio(ratio(ms))),
  ];
  const speedUps = (ms: Times, among?: string[]): number[] =>
    workloads.map(workload => speedUp(ms, workload, among));
  printTable(
    ['Ratio', 'Target', ...runs.map(({ rows }) => `${formatCount(rows)} rows`)],
    [
      row('Best peer ÷ linq-lab, geometric mean', '≥ 2', ms => geometricMean(speedUps(ms))),
      row('Best peer ÷ linq-lab, least', '≥ 1', ms => Math.min(...speedUps(ms))),
      row('The same, without array methods', '', ms => Math.min(...speedUps(ms, packages))),
      row(
        'where, select, sum ÷ the loop',
        '≤ 2',
        ms => ms('linq-lab', 'whereSelectSum') / ms('loop', 'whereSelectSum'),
      ),
      row(
        'Composite key ÷ number key',
        '≤ 3',
        ms => ms('linq-lab', 'groupByComposite') / ms('linq-lab', 'groupByNumber'),
      ),
    ],
  );
  printGrowth(runs[0].ms, runs[1].ms);
}

/** The loop stands beside the engine, to show how much of the growth is the machine's. */
function printGrowth(small: Times, large: Times): void {
  const columns = ['linq-lab', 'loop'].map(library =>
    workloads.map(workload => large(library, workload) / small(library, workload)),
  );
  printTable(
    ['Time for ten times the rows (target: about 13)', 'linq-lab', 'loop'],
    [
      ...workloads.map((workload, index) => [
        allWorkloads[workload],
        ...columns.map(column => formatRatio(column[index])),
      ]),
      ['Geometric mean', ...columns.map(column => formatRatio(geometricMean(column)))],
    ],
  );
}
