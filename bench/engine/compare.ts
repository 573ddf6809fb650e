import { type ChildProcess, fork } from 'node:child_process';
import { median } from '../timing.ts';
import type { Turn } from './measure-library.ts';
import { type Workload, workloads, workloadTitles } from './workloads.ts';

export interface Candidate {
  readonly name: string;
  /** A file in libraries/. By default it is the name. */
  readonly library?: string;
  /** The URL of a build of the engine, to use in place of the published one. */
  readonly engine?: string;
  /** The only workloads to time. By default all are timed. */
  readonly only?: readonly Workload[];
}

/** The median in milliseconds, or NaN if the candidate did not run the workload. */
export type Times = (name: string, workload: Workload) => number;

const script = new URL('./measure-library.ts', import.meta.url);

function start({ name, library = name, engine }: Candidate, rows: number): ChildProcess {
  return fork(script, [library, String(rows)], {
    execArgv: [...process.execArgv, '--max-old-space-size=4096', '--expose-gc'],
    env: { ...process.env, BENCH_ENGINE: engine },
  });
}

function replyOf<T>(child: ChildProcess): Promise<T> {
  return new Promise((resolve, reject) => {
    const fail = (): void => reject(new Error(`${child.spawnargs.at(-2)} failed.`));
    child.once('exit', fail).once('message', reply => {
      child.off('exit', fail);
      resolve(reply as T);
    });
  });
}

/**
 * Times the candidates, each in a process of its own, and checks that their answers agree. They take
 * turns at each workload, so that a drift in the machine's speed affects them all alike.
 */
export async function compare(
  candidates: readonly Candidate[],
  rows: number,
  rounds: number,
): Promise<Times> {
  const children = candidates.map(candidate => start(candidate, rows));
  const samples: Record<string, number[]> = {};

  async function measure(workload: Workload): Promise<void> {
    let expected: string | undefined;
    for (const [index, { name, only = workloads }] of candidates.entries()) {
      if (!only.includes(workload)) continue;
      children[index].send(workload);
      const turn = await replyOf<Turn>(children[index]);
      (samples[`${name} ${workload}`] ??= []).push(...turn.samples);
      expected ??= turn.digest;
      if (turn.digest && turn.digest !== expected) {
        throw new Error(`${name} disagrees on "${workloadTitles[workload]}".`);
      }
    }
  }

  try {
    await Promise.all(children.map(replyOf));
    for (let round = 0; round < rounds; round++) {
      for (const workload of workloads) await measure(workload);
    }
  } finally {
    for (const child of children) child.kill();
  }
  return (name, workload) => median(samples[`${name} ${workload}`] ?? []);
}
