import { BenchReport } from '../../../dump/snapshot/index.ts';
import { AsyncEnumerable, Enumerable, Grouping, Lookup } from '../../../engine/index.ts';

export interface Clock {
  now(): number;
  tickMs: number;
}

type Candidate = [name: string, run: () => unknown];

const warmUpMs = 30;
/** A batch of calls lasts this many ticks at least, so that the clock errs by 2% at most. */
const ticksPerBatch = 50;
const minRounds = 5;
const maxRounds = 31;
const budgetMsPerCandidate = 300;

/** Results go here, so that the optimiser cannot drop the work that makes them. */
const sink: { result?: unknown } = {};

function toCandidates(candidates: unknown): Candidate[] {
  const entries = typeof candidates === 'object' && candidates ? Object.entries(candidates) : [];
  if (entries.length === 0) {
    throw new TypeError('bench takes named functions: bench({ first: () => …, second: () => … }).');
  }
  for (const [name, run] of entries) {
    if (typeof run === 'function') continue;
    throw new TypeError(`bench needs a function that it can call again: { ${name}: () => … }.`);
  }
  return entries;
}

/** Refuses a function that returns before its work is done, whose time would mislead. */
function checkFinishes([name, run]: Candidate): void {
  const result = run();
  if (result instanceof Promise || result instanceof AsyncEnumerable) {
    throw new TypeError(`bench times synchronous functions, and "${name}" is asynchronous.`);
  }
  if (result instanceof Enumerable && !(result instanceof Lookup || result instanceof Grouping)) {
    throw new TypeError(
      `"${name}" only builds a query, which does no work until it is read. End it with toArray(), count() or the like.`,
    );
  }
}

function timeBatch(run: () => unknown, calls: number, clock: Clock): number {
  const began = clock.now();
  for (let call = 0; call < calls; call++) sink.result = run();
  return clock.now() - began;
}

/** Warms a function up, and finds how many calls make a batch that the clock can measure. */
function calibrate(run: () => unknown, clock: Clock): number {
  const warmUntil = clock.now() + warmUpMs;
  let calls = 1;
  for (;;) {
    if (timeBatch(run, calls, clock) < ticksPerBatch * clock.tickMs) calls *= 2;
    else if (clock.now() >= warmUntil) return calls;
  }
}

const quantile = (sorted: number[], fraction: number): number =>
  sorted[Math.round((sorted.length - 1) * fraction)];

export function measure(candidates: unknown, clock: Clock): BenchReport {
  const checked = toCandidates(candidates);
  checked.forEach(checkFinishes);
  const series = checked.map(([name, run]) => ({
    name,
    run,
    calls: calibrate(run, clock),
    times: [] as number[],
  }));

  const deadline = clock.now() + budgetMsPerCandidate * series.length;
  // The candidates take turns, so that a slow moment of the machine falls on all of them.
  for (let round = 0; round < maxRounds && (round < minRounds || clock.now() < deadline); round++) {
    for (const { run, calls, times } of series) times.push(timeBatch(run, calls, clock) / calls);
  }

  return new BenchReport(
    series.map(({ name, calls, times }) => {
      const sorted = times.toSorted((a, b) => a - b);
      const [lowMs, medianMs, highMs] = [0.25, 0.5, 0.75].map(at => quantile(sorted, at));
      return { name, medianMs, lowMs, highMs, calls: calls * times.length };
    }),
  );
}
