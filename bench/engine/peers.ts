import { formatCount, formatMs, formatRatio, printTable } from '../table.ts';
import { geometricMean } from '../timing.ts';
import { compare, type Times } from './compare.ts';
import { type Workload, workloads, workloadTitles } from './workloads.ts';

const peers = ['linq', 'linq-to-typescript', 'lazy', 'lodash', 'array-methods'];
const libraries = ['linq-lab', ...peers, 'loop'];

function speedUp(ms: Times, workload: Workload): number {
  const peerTimes = peers.map(peer => ms(peer, workload)).filter(Number.isFinite);
  return Math.min(...peerTimes) / ms('linq-lab', workload);
}

/** Times the engine, its peers and hand-written loops, and prints the times and the ratios. */
export async function compareWithPeers(rows: number, rounds: number): Promise<void> {
  const ms = await compare(
    libraries.map(name => ({ name })),
    rows,
    rounds,
  );
  printTable(
    [`Median ms, ${formatCount(rows)} rows`, ...libraries, 'Best peer ÷ linq-lab'],
    workloads.map(workload => [
      workloadTitles[workload],
      ...libraries.map(name => (ms(name, workload) ? formatMs(ms(name, workload)) : '–')),
      formatRatio(speedUp(ms, workload)),
    ]),
  );

  const mean = (among: readonly Workload[]): string =>
    formatRatio(geometricMean(among.map(workload => speedUp(ms, workload))));
  const relativeTo = (name: string, workload: Workload): string =>
    formatRatio(ms('linq-lab', workload) / ms(name, workload));
  printTable(
    ['Ratio', 'Target', 'Result'],
    [
      ['Best peer ÷ linq-lab, geometric mean', '≥ 2', mean(workloads)],
      ['The same, without take(10)', '', mean(workloads.filter(name => name !== 'topTen'))],
      ['Mixed selectMany ÷ lazy.js', 'about 1', relativeTo('lazy', 'selectManyMixed')],
      ['Mixed selectMany ÷ the loop', 'about 1', relativeTo('loop', 'selectManyMixed')],
      ['where, select, sum ÷ the loop', '', relativeTo('loop', 'whereSelectSum')],
    ],
  );
}
