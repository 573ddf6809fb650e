import { type AsyncSource, abortableSource, withCancellation } from '../../../engine/host.ts';
import { type Plan, stagesToMergeFirst, traitsOf } from './plan.ts';
import type { Reduction } from './protocol.ts';
import { BatchFeed, type Feed, SourceFeed } from './scheduling/feed.ts';
import { Job } from './scheduling/job.ts';
import { maxWorkers } from './scheduling/pool.ts';
import type { JobSummary } from './scheduling/shares.ts';

export const allElements: Reduction = { kind: 'elements' };

function feedOf(plan: Plan, cut: number): Feed {
  if (cut === 0) return new SourceFeed(plan.source);
  const earlier = { ...plan, stages: plan.stages.slice(0, cut), isOrdered: true };
  return new BatchFeed(signal => run(earlier, allElements, undefined, signal));
}

/** An error made while a reply is handled has no frame in the snippet, so it gets the query's. */
function addSite(error: unknown, site: Error): void {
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
  const { pool, realm } = host;
  const cut = stagesToMergeFirst(plan.stages);
  const stages = plan.stages.slice(cut);
  const degree = Math.min(plan.degree ?? pool.size, maxWorkers);
  const feed = feedOf(plan, cut);
  const onEnd = (summary: JobSummary): void => host.onEnd(summary, site);

  let job: Job | undefined;
  const abort = (): void => job?.abort(signal.reason);
  signal.addEventListener('abort', abort);
  try {
    signal.throwIfAborted();
    job = new Job({ pool, realm, stages, reduction, seed, degree, isOrdered, onEnd }, feed);
    for (let values; (values = await job.next());) yield values;
  } catch (error) {
    if (error !== signal.reason) addSite(error, site);
    throw error;
  } finally {
    await job?.close();
    signal.removeEventListener('abort', abort);
    await feed.close();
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
