// Measures one streaming case, in a process of its own, and prints the outcome as JSON.
import { engine } from '../built-engine.ts';
import { medianTime } from '../timing.ts';

export interface AsyncOutcome {
  ms: number;
  sum: number;
}

const asyncCount = 200_000;

async function* ticks(): AsyncGenerator<number> {
  for (let n = 0; n < asyncCount; n++) yield n;
}

async function measureAsync(query: () => Promise<number[]>): Promise<AsyncOutcome> {
  const sum = (await query()).reduce((a, b) => a + b);
  return { ms: await medianTime(query), sum };
}

const cases: Record<string, (count: number) => unknown> = {
  'linq-lab': () =>
    measureAsync(() =>
      engine
        .fromAsync(ticks)
        .where(n => n % 2 === 0)
        .select(n => n * 3)
        .toArrayAsync(),
    ),

  async ix() {
    const { from, toArray } = await import('ix/asynciterable');
    const { filter, map } = await import('ix/asynciterable/operators');
    return measureAsync(() =>
      toArray(
        from(ticks()).pipe(
          filter(n => n % 2 === 0),
          map(n => n * 3),
        ),
      ),
    );
  },

  /** The process's peak memory, in MB, after a chain has streamed `count` generated objects. */
  memory(count) {
    const kept = engine
      .from(function* () {
        for (let id = 0; id < count; id++) yield { id };
      })
      .where(row => row.id % 2 === 0)
      .select(row => row.id)
      .skip(1)
      .count();
    if (kept !== count / 2 - 1) throw new Error(`The chain kept ${kept} of ${count} elements.`);
    return process.resourceUsage().maxRSS / 1024;
  },
};

const [name, count] = process.argv.slice(2);
console.log(JSON.stringify(await cases[name](Number(count))));
