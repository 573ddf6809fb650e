// One library at one size, in a process of its own. It times each workload that its parent names.
import { createHash } from 'node:crypto';
import { collectGarbage, time } from '../timing.ts';
import { type Answer, type Library, makeData, type Workload } from './workloads.ts';

/** There are no samples if the library lacks the workload. */
export interface Turn {
  samples: number[];
  digest?: string;
}

function digestOf(workload: Workload, answer: Answer): string {
  // A row's id is its first property, whatever the language calls it.
  const values = [answer]
    .flat(2)
    .map(value => (typeof value === 'object' ? Object.values(value)[0] : value));
  if (workload.startsWith('groupBy')) values.sort();
  return createHash('sha1').update(values.join()).digest('hex');
}

const [file, size] = process.argv.slice(2);
const library = ((await import(`./libraries/${file}.ts`)) as { default: Library }).default;

// The workloads take turns throughout, so that no call site in a library sees only one callback.
const warmUp = makeData(5000);
for (let round = 0; round < 10; round++) for (const run of Object.values(library)) run(warmUp);

const data = makeData(Number(size));

/** Long enough that most samples are warm: the collection after each turn discards compiled code. */
const msPerTurn = data.rows.length / 1000;

async function takeTurn(workload: Workload): Promise<Turn> {
  const run = library[workload];
  const samples: number[] = [];
  if (!run) return { samples };
  let answer: Answer = 0;
  for (let spent = 0; spent < msPerTurn; spent += samples[samples.length - 1]) {
    samples.push(await time(() => (answer = run(data))));
  }
  const digest = digestOf(workload, answer);
  await collectGarbage();
  return { samples, digest };
}

process.on('message', async (workload: Workload) => process.send?.(await takeTurn(workload)));
await collectGarbage();
process.send?.('ready');
