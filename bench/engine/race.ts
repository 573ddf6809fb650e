import { type ChildProcess, fork } from 'node:child_process';
import { median } from '../timing.ts';
import type { Turn } from './measure-library.ts';
import { type Workload, allWorkloads } from './workloads.ts';

/** Milliseconds; NaN where a library sits a workload out. */
export type Times = (library: string, workload: Workload) => number;

export const workloads = Object.keys(allWorkloads) as Workload[];

const script = new URL('./measure-library.ts', import.meta.url);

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
 * Times the libraries, and checks that their answers agree. Each has a process of its own, and all
 * take turns at each workload: a machine's speed drifts, and so it does for all of them alike.
 */
export async function race(libraries: string[], rows: number, rounds: number): Promise<Times> {
  const execArgv = [...process.execArgv, '--max-old-space-size=4096', '--expose-gc'];
  const children = libraries.map(name => fork(script, [name, String(rows)], { execArgv }));
  const samples: Record<string, number[]> = {};
  try {
    await Promise.all(children.map(replyOf));
    for (let round = 0; round < rounds; round++) {
      for (const workload of workloads) {
        let expected: string | undefined;
        for (const [index, child] of children.entries()) {
          child.send(workload);
          const turn = await replyOf<Turn>(child);
          (samples[`${libraries[index]} ${workload}`] ??= []).push(...turn.samples);
          if (turn.digest && turn.digest !== (expected ??= turn.digest)) {
            throw new Error(`${libraries[index]} disagrees on "${allWorkloads[workload]}".`);
          }
        }
      }
    }
  } finally {
    for (const child of children) child.kill();
  }
  return (library, workload) => median(samples[`${library} ${workload}`]);
}
