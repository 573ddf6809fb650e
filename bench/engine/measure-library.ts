// Measures one library at one size, in a process of its own, and prints the outcome as JSON.
import { createHash } from 'node:crypto';
import { median, time } from '../timing.ts';
import { type Answer, type Library, makeData, type Workload } from './workloads.ts';

export type Measurements = Partial<Record<Workload, { ms: number; digest: string }>>;

const MS_PER_TURN = 60;

function digestOf(workload: Workload, answer: Answer): string {
  const values = [answer].flat().map(value => (typeof value === 'object' ? value.id : value));
  if (workload.startsWith('groupBy')) values.sort();
  return createHash('sha1').update(values.join()).digest('hex');
}

const [file, size, rounds] = process.argv.slice(2);
const library = ((await import(`./libraries/${file}.ts`)) as { default: Library }).default;
const entries = Object.entries(library).map(([workload, run]) => ({
  workload: workload as Workload,
  run,
  samples: [] as number[],
  digest: '',
}));

// The workloads take turns throughout, so that no call site in a library sees only one callback.
const warmUp = makeData(5000);
for (let round = 0; round < 10; round++) for (const { run } of entries) run(warmUp);

const data = makeData(Number(size));
for (let round = 0; round < Number(rounds); round++) {
  for (const entry of entries) {
    let answer: Answer = 0;
    for (let spent = 0; spent < MS_PER_TURN;) {
      const ms = await time(() => (answer = entry.run(data)));
      entry.samples.push(ms);
      spent += ms;
    }
    entry.digest ||= digestOf(entry.workload, answer);
  }
}

const measurements: Measurements = Object.fromEntries(
  entries.map(({ workload, samples, digest }) => [workload, { ms: median(samples), digest }]),
);
console.log(JSON.stringify(measurements));
