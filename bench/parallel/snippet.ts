import type { Workload } from './workloads.ts';

export const contenders = ['sequential', 'byHand', 'parallel'] as const;

/** The milliseconds of each round. */
export type Timings = Record<(typeof contenders)[number], number[]>;

/**
 * The workers by hand get every advantage: they are started, sent their data and warmed up before
 * the clock runs, take alternate blocks so that uneven work is even, and send one message each.
 */
const workerByHand = `
  let data;
  onmessage = ({ data: message }) => {
    if ('data' in message) return void (data = message.data);
    const { count, half } = message, block = Math.ceil(count / 1000);
    let sum = 0;
    for (let start = half * block; start < count; start += 2 * block) {
      for (let i = start; i < Math.min(count, start + block); i++) sum += work(i, data);
    }
    postMessage(sum);
  };`;

/** A snippet that times all three in turn, checks that they agree, and logs its `Timings`. */
export function snippetFor({ count, data, work }: Workload, rounds: number): string {
  const declaration = `function work(i, data) { ${work} }`;
  return `${declaration}
    const data = ${data}, count = ${count};
    const url = URL.createObjectURL(new Blob([${JSON.stringify(declaration + workerByHand)}]));
    const workers = [new Worker(url), new Worker(url)];
    for (const worker of workers) worker.postMessage({ data });
    const ask = (worker, half) => new Promise(resolve => {
      worker.onmessage = event => resolve(event.data);
      worker.postMessage({ count, half });
    });

    const numbers = Enumerable.range(0, count), workOn = i => work(i, data);
    const contenders = Object.entries({
      parallel: () => numbers.asParallel().withDegreeOfParallelism(2).sumAsync(workOn),
      byHand: async () => (await Promise.all(workers.map(ask))).sum(),
      sequential: () => numbers.sum(workOn),
    });
    const timings = { sequential: [], byHand: [], parallel: [] };
    const sums = new Set([await contenders[1][1]()]);
    for (let round = 0; round < ${rounds}; round++) {
      for (const [name, run] of contenders) {
        const start = performance.now();
        sums.add(await run());
        timings[name].push(performance.now() - start);
      }
      contenders.push(contenders.shift());
    }
    if (sums.size > 1) throw new Error('The sums differ: ' + [...sums]);
    console.log(JSON.stringify(timings));`;
}
