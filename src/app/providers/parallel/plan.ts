import { closureOf } from '../closure.ts';
import { type Callback, mayEnd, type Source, type Traits } from '../../../engine/host.ts';
import type { Environment } from './serialization/environment.ts';
import type { Stage } from './protocol.ts';
import type { WorkerPool } from './scheduling/worker-pool.ts';
import type { JobSummary } from './scheduling/job-stats.ts';

/** What the playground gives a parallel query. */
export interface ParallelHost {
  pool: WorkerPool;
  environment: Environment;
  /** `site` was made where the snippet called `asParallel`. */
  onEnd(summary: JobSummary, site: Error): void;
}

/** A parallel query that has not run. */
export interface Plan {
  host: ParallelHost;
  site: Error;
  source: Source;
  stages: readonly Stage[];
  isOrdered: boolean;
  degree?: number;
  signal?: AbortSignal;
}

export function traitsOf({ source, signal }: Plan): Traits {
  return signal ? mayEnd(source.traits) : source.traits;
}

/** `length` alone misses a default value, a rest parameter and `arguments`. */
function readsSecondArgument(callback: Callback): boolean {
  const text = closureOf(callback)?.text;
  if (callback.length >= 2 || text === undefined) return callback.length >= 2;
  if (/\barguments\b/.test(text)) return true;
  let depth = 0;
  for (const [token] of text.matchAll(/\.\.\.|[()[\]{},]/g)) {
    if ('([{'.includes(token)) depth++;
    else if (')]}'.includes(token)) depth--;
    else if (depth === 1) return true;
    if (depth === 0) break;
  }
  return false;
}

export function withStage(
  plan: Plan,
  kind: Stage['kind'],
  callback: Callback,
  resultSelector?: Callback,
): Plan {
  const stage = { kind, callback, resultSelector, isIndexed: readsSecondArgument(callback) };
  return { ...plan, stages: [...plan.stages, stage] };
}

/**
 * After a `where` or a `selectMany`, a worker cannot know an element's index. If a later stage reads
 * the index, the stages before it run as a job of their own. Returns how many stages that is.
 */
export function stagesToMergeFirst(stages: readonly Stage[]): number {
  let [splitAt, hasShifted] = [0, false];
  stages.forEach(({ kind, isIndexed }, at) => {
    if (isIndexed && hasShifted) [splitAt, hasShifted] = [at, false];
    hasShifted ||= kind !== 'select';
  });
  return splitAt;
}
