// The engine on data that never stands in memory: async sequences, and very long generated ones.
import type { AsyncOutcome } from '../engine/measure-streams.ts';
import { isolate } from '../isolate.ts';
import { formatMs, formatRatio, printTable } from '../table.ts';

const script = new URL('../engine/measure-streams.ts', import.meta.url);

export default async function (): Promise<void> {
  const [ours, ix] = ['linq-lab', 'ix'].map(name => isolate<AsyncOutcome>(script, [name]));
  if (ours.sum !== ix.sum) throw new Error('linq-lab and ix disagree.');
  const [short, long] = [1e6, 1e8].map(count => isolate<number>(script, ['memory', `${count}`]));
  printTable(
    ['Measure', 'Result'],
    [
      ['Async where, select over 200,000 elements: linq-lab', `${formatMs(ours.ms)} ms`],
      ['The same: ix', `${formatMs(ix.ms)} ms`],
      ['ix ÷ linq-lab (target ≥ 1)', formatRatio(ix.ms / ours.ms)],
      ['Peak memory, streaming 1 million elements', `${Math.round(short)} MB`],
      ['Peak memory, streaming 100 million elements', `${Math.round(long)} MB`],
    ],
  );
}
