import { type AsyncSource, abortableSource, withCancellation } from '../../../engine/host.ts';
import { type Plan, stagesToMergeFirst, traitsOf } from './plan.ts';
import type { Reduction } from './protocol.ts';
import { BatchPartitioner, type Partitioner, SourcePartitioner } from './scheduling/partitioner.ts';
import { Job } from './scheduling/job.ts';
import { maxWorkers } from './scheduling/worker-pool.ts';
import type { JobSummary } from './scheduling/job-stats.ts';

export const allElements: Reduction = { kind: 'elements' };

function partitionerOf(plan: Plan, splitAt: number): Partitioner {
  if (splitAt === 0) return new SourcePartitioner(plan.source);
  const earlier = { ...plan, stages: plan.stages.slice(0, splitAt), isOrdered: true };
  return new BatchPartitioner(signal => run(earlier, allElements, undefined, signal));
}

/** An error made while a reply is handled has no frame in the snippet, so it gets the query's. */
function appendCallSite(error: unknown, site: Error): void {
  const frames = String(site.stack).replace(/^Error\n/, '');
  if (!(error instanceof Error) || String(error.stack).endsWith(frames)) return;
  const own = error instanceof AggregateError ? String(error) : error.stack;
  error.stack = `${own}\n${frames}`;
}

async function* run(
  plan: Plan,
  reduction: Reduction,
  seed: unknown,
  signal: AbortSignal,
): AsyncGenerator<unknown[], void> {
  const { host, site, isOrdered } = plan;
  const { pool, environment } = host;
  const splitAt = stagesToMergeFirst(plan.stages);
  const stages = plan.stages.slice(splitAt);
  const degree = Math.min(plan.degree ?? pool.size, maxWorkers);
  const partitioner = partitionerOf(plan, splitAt);
  const onEnd = (summary: JobSummary): void => host.onEnd(summary, site);

  let job: Job | undefined;
  const abort = (): void => job?.abort(signal.reason);
  signal.addEventListener('abort', abort);
  try {
    signal.throwIfAborted();
    job = new Job(
      { pool, environment, stages, reduction, seed, degree, isOrdered, onEnd },
      partitioner,
    );
    for (let values; (values = await job.next());) yield values;
  } catch (error) {
    if (error !== signal.reason) appendCallSite(error, site);
    throw error;
  } finally {
    await job?.close();
    signal.removeEventListener('abort', abort);
    await partitioner.close();
  }
}

function sourceFor(plan: Plan, open: (signal: AbortSignal) => AsyncIterator<unknown>): AsyncSource {
  const source = abortableSource(open, traitsOf(plan));
  return plan.signal ? withCancellation(source, plan.signal) : source;
}

/** Runs the plan anew for each reader, and yields the values of each chunk as one array. */
export function batchesOf(plan: Plan, reduction: Reduction, seed?: unknown): AsyncSource {
  return sourceFor(plan, signal => run(plan, reduction, seed, signal));
}

/** The same, one value at a time. */
export function valuesOf(plan: Plan, reduction: Reduction, seed?: unknown): AsyncSource {
  return sourceFor(plan, async function* (signal) {
    for await (const values of run(plan, reduction, seed, signal)) {
      for (const value of values) yield value;
    }
  });
}
