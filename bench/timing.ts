import { setTimeout } from 'node:timers/promises';

const idleMs = 20;

/** Windows counts CPU time in steps of 16 ms, too coarse for most samples. */
const hasFineCpuClock = process.platform !== 'win32';

/**
 * Milliseconds that one call takes: the less of elapsed and CPU time. Other programs inflate the
 * first, and the collector's helper threads the second. For work done in this process only.
 */
export async function time(work: () => unknown): Promise<number> {
  const cpuBefore = process.cpuUsage();
  const start = performance.now();
  await work();
  const elapsed = performance.now() - start;
  const { user, system } = process.cpuUsage(cpuBefore);
  return hasFineCpuClock && user + system > 0 ? Math.min(elapsed, (user + system) / 1000) : elapsed;
}

/**
 * Collects garbage, and waits for the collector's threads to finish. Sweeping a large heap goes on
 * long after `gc` returns, and would be charged to whatever is timed next.
 */
export async function collectGarbage(): Promise<void> {
  globalThis.gc?.();
  for (let busy = true; busy;) {
    const before = process.cpuUsage();
    await setTimeout(idleMs);
    const { user, system } = process.cpuUsage(before);
    busy = (user + system) / 1000 > idleMs / 4;
  }
}

/** The median time of `runs` calls, after one that warms the code up. */
export async function medianTime(work: () => unknown, runs = 7): Promise<number> {
  await work();
  const samples: number[] = [];
  while (samples.length < runs) samples.push(await time(work));
  return median(samples);
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function geometricMean(values: readonly number[]): number {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}
