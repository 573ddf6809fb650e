import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { sourceOf } from '../../../../engine/host.ts';
import { Enumerable } from '../../../../engine/index.ts';
import { IdentityTable } from '../serialization/identity-table.ts';
import { serialize } from '../serialization/serialize.ts';
import type { Environment } from '../serialization/environment.ts';
import type { Range, Reply, Task } from '../protocol.ts';
import { SourcePartitioner } from './partitioner.ts';
import { Job } from './job.ts';
import { WorkerPool } from './worker-pool.ts';
import type { JobSummary } from './job-stats.ts';

const environment = { builtIns: new IdentityTable('built-in') } as Environment;
const serializeResults = (values: unknown[]) =>
  serialize(values, 'result', environment.builtIns, environment)[0];

/** What a worker would do with a range, if element n took `costOf(n)` ms and threw where that is NaN. */
function work({ elements, limitMs }: Task, costOf: (n: number) => number) {
  const { first, count } = elements as Range;
  const values: number[] = [];
  let busyMs = 0;
  while (values.length < count && busyMs <= limitMs) {
    const n = first + values.length;
    if (Number.isNaN(costOf(n))) {
      const payloads = { values: serializeResults(values), error: serializeResults([`bad ${n}`]) };
      return {
        type: 'threw',
        ...payloads,
        processed: values.length + 1,
        busyMs,
        fixedMs: 0,
      } as const;
    }
    busyMs += costOf(n);
    values.push(n);
  }
  const processed = values.length;
  return { type: 'done', values: serializeResults(values), processed, busyMs, fixedMs: 0 } as const;
}

/** A job over the numbers from 0, on two simulated workers and a simulated clock. */
function simulate(count: number, costOf: (n: number) => number, isOrdered = true) {
  const state = { alive: 0, handedOut: 0, crash: () => {}, summary: {} as JobSummary };
  const pool = new WorkerPool({
    cores: 2,
    keepAlive() {},
    start(onReply: (reply: Reply) => void, onCrash) {
      let timer: ReturnType<typeof setTimeout>;
      state.alive++;
      state.crash = () => onCrash(new Error('crashed'));
      return {
        post(request) {
          if (request.type !== 'run') return;
          const reply = work(request.task, costOf);
          state.handedOut += reply.processed;
          if (reply.busyMs < Infinity) timer = setTimeout(() => onReply(reply), reply.busyMs + 1);
        },
        terminate() {
          state.alive--;
          clearTimeout(timer);
        },
      };
    },
  });
  const onEnd = (summary: JobSummary) => (state.summary = summary);
  const job = new Job(
    {
      pool,
      environment,
      stages: [],
      reduction: { kind: 'elements' },
      seed: 0,
      degree: 2,
      isOrdered,
      onEnd,
    },
    new SourcePartitioner(sourceOf(Enumerable.range(0, count))),
  );
  return { job, state };
}

/** Gives all values, and last the error if there is one. */
async function readAll(job: Job) {
  const values: unknown[] = [];
  const reading = (async () => {
    for (let batch; (batch = await job.next());) for (const value of batch) values.push(value);
  })().catch(error => values.push(error));
  await vi.runAllTimersAsync();
  await reading;
  return values;
}

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test.each<[string, number, (n: number) => number]>([
  ['even', 100_000, () => 0.02],
  ['growing', 2000, n => n / 1000],
  ['shrinking', 2000, n => (2000 - n) / 1000],
  ['heavy in one narrow place', 100_000, n => (n >= 50_000 && n < 50_100 ? 40 : 0.0001)],
  ['heavy at the start', 5000, n => (n === 0 ? 1000 : 0.2)],
])('work that is %s keeps both workers busy, and arrives in order', async (_, count, costOf) => {
  const { job, state } = simulate(count, costOf);
  const numbers = Array.from({ length: count }, (_, n) => n);
  expect(String(await readAll(job))).toBe(String(numbers));

  const { elapsedMs, workerStats } = state.summary;
  const idealMs = numbers.reduce((sum, n) => sum + costOf(n), 0) / 2;
  expect(idealMs / elapsedMs).toBeGreaterThan(0.9);
  expect(workerStats[0].chunks + workerStats[1].chunks).toBeLessThan(200);
});

test('workers wait for a reader that has paused, and for a chunk that never comes', async () => {
  const paused = simulate(1e12, () => 1);
  void paused.job.next();
  const blocked = simulate(1e12, n => (n === 0 ? Infinity : 1));
  void blocked.job.next();
  await vi.runAllTimersAsync();
  expect(paused.state.handedOut).toBeLessThan(100);
  expect(blocked.state.handedOut).toBeLessThan(10_000);
});

test('a failure waits for other failures, but not for ever, and ends every worker', async () => {
  const both = simulate(9, () => NaN);
  expect(await readAll(both.job)).toMatchObject([{ errors: ['bad 0', 'bad 1'] }]);
  const stuck = simulate(9, n => (n === 0 ? Infinity : NaN));
  expect(await readAll(stuck.job)).toMatchObject([{ errors: ['bad 1'] }]);
  expect([both.state.alive, stuck.state.alive]).toEqual([0, 0]);
});

test('an abort or a crash ends every worker at once', async () => {
  const [aborted, crashed] = [simulate(9, () => Infinity), simulate(9, () => Infinity)];
  const waits = [aborted, crashed].map(({ job }) => job.next().catch(error => String(error)));
  aborted.job.abort('enough');
  crashed.state.crash();
  expect(await Promise.all(waits)).toEqual(['enough', 'Error: crashed']);
  expect([aborted.state.alive, crashed.state.alive]).toEqual([0, 0]);
});

test('a reader that leaves ends only the workers that stay busy', async () => {
  const { job, state } = simulate(9, n => (n === 0 ? Infinity : 1), false);
  const closing = job.next().then(() => job.close());
  await vi.runAllTimersAsync();
  await closing;
  expect([state.alive, state.summary.ending]).toEqual([1, 'cut short']);
});
