import { type BenchEntry, BenchReport } from '../../../dump/snapshot/index.ts';
import { hasMethod } from '../../../engine/host.ts';
import { Dictionary, Enumerable, Grouping, HashSet, Lookup } from '../../../engine/index.ts';

export interface Clock {
  now(): number;
  tickMs: number;
}

type Candidate = [name: string, run: () => unknown];

/** The measurements of one candidate. */
interface Series {
  name: string;
  run: () => unknown;
  /** How many calls a batch has. */
  calls: number;
  /** The time of one call, in each batch of that size. */
  samples: number[];
}

const warmUpMs = 30;
/** A batch of calls lasts this many ticks at least, so that the clock errs by 2% at most. */
const ticksPerBatch = 50;
const minSamples = 5;
const maxSamples = 31;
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

/** The sequences that hold their elements. */
const collections = [Dictionary, Grouping, HashSet, Lookup];

export function isQuery(value: unknown): boolean {
  if (value instanceof Enumerable) return !collections.some(type => value instanceof type);
  // A database query, whose class is loaded only by the snippets that use it.
  return hasMethod(value, 'toSql') && hasMethod(value, Symbol.iterator);
}

/** Refuses a function that returns before its work is done, whose time would mislead. */
function checkFinishes([name, run]: Candidate): void {
  const result = run();
  if (hasMethod(result, 'then') || hasMethod(result, Symbol.asyncIterator)) {
    throw new TypeError(`bench times synchronous functions, and "${name}" is asynchronous.`);
  }
  const lazy = isQuery(result) ? 'a query' : hasMethod(result, 'next') && 'an iterator';
  if (lazy) {
    throw new TypeError(
      `"${name}" only builds ${lazy}, which does no work until it is read. End it with toArray(), count() or the like.`,
    );
  }
}

function timeBatch({ run, calls }: Series, clock: Clock): number {
  const began = clock.now();
  for (let call = 0; call < calls; call++) sink.result = run();
  return clock.now() - began;
}

/**
 * Times one batch, and doubles it until the clock can measure it. Earlier samples are then dropped:
 * their batches were only long enough because of a pause, or because the code was not yet optimised.
 */
function addSample(series: Series, clock: Clock): void {
  let elapsed = timeBatch(series, clock);
  while (elapsed < ticksPerBatch * clock.tickMs) {
    series.calls *= 2;
    series.samples = [];
    elapsed = timeBatch(series, clock);
  }
  series.samples.push(elapsed / series.calls);
}

function warmUp([name, run]: Candidate, clock: Clock): Series {
  const series: Series = { name, run, calls: 1, samples: [] };
  const until = clock.now() + warmUpMs;
  while (clock.now() < until) addSample(series, clock);
  return { ...series, samples: [] };
}

function toEntry({ name, calls, samples }: Series, clock: Clock): BenchEntry {
  const sorted = samples.toSorted((a, b) => a - b);
  const quantile = (fraction: number): number => sorted[Math.round((sorted.length - 1) * fraction)];
  return {
    name,
    medianMs: quantile(0.5),
    lowMs: quantile(0.25),
    highMs: quantile(0.75),
    resolutionMs: clock.tickMs / calls,
    calls: calls * samples.length,
  };
}

export function measure(candidates: unknown, clock: Clock): BenchReport {
  const checked = toCandidates(candidates);
  checked.forEach(checkFinishes);
  const all = checked.map(candidate => warmUp(candidate, clock));

  const deadline = clock.now() + budgetMsPerCandidate * all.length;
  const needsMore = ({ samples }: Series): boolean =>
    samples.length < (clock.now() < deadline ? maxSamples : minSamples);
  // The candidates take turns, so that a slow moment of the machine falls on all of them.
  while (all.some(needsMore)) for (const series of all) addSample(series, clock);
  return new BenchReport(all.map(series => toEntry(series, clock)));
}
