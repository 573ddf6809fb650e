// The worker's side of a parallel query.
import type { IdentityTable } from '../serialization/identity-table.ts';
import { serialize, type Serialized, deserialize } from '../serialization/serialize.ts';
import type { Environment } from '../serialization/environment.ts';
import { type Mutation, trackMutations } from '../serialization/mutations.ts';
import type {
  ChunkStats,
  Reduction,
  Reply,
  Request,
  Setup,
  Stage,
  Task,
  ChunkOutcome,
} from '../protocol.ts';
import { ChunkCursor } from './chunk-cursor.ts';
import { partialFold } from './partials.ts';
import { pipeline, pushAll } from './pipeline.ts';
import { serializeThrown } from './thrown.ts';

export interface WorkerHost {
  environment: Environment;
  reply(reply: Reply): void;
  /** Waits for what callbacks have left running, such as timers. */
  waitForIdle(): unknown;
}

interface Job {
  stages: Stage[];
  reduction: Reduction;
  seed: Serialized;
  captured: IdentityTable;
  findMutation(): Mutation | undefined;
}

function load({ work, seed }: Setup, environment: Environment): Job {
  const [values, captured] = deserialize(work, 'callback', environment.builtIns, environment);
  const [stages, reduction] = values as [Stage[], Reduction];
  return { stages, reduction, seed, captured, findMutation: trackMutations(captured, environment) };
}

async function runTask(
  job: Job,
  task: Task,
  host: WorkerHost,
  stats: ChunkStats,
): Promise<ChunkOutcome> {
  const { environment } = host;
  const [elements, known] =
    'first' in task.elements
      ? [task.elements, job.captured]
      : deserialize(task.elements, 'element', job.captured, environment);
  const findElementMutation =
    known === job.captured ? undefined : trackMutations(known, environment);
  const fold = partialFold(
    job.reduction,
    () => deserialize(job.seed, 'seed', job.captured, environment)[0][0],
  );

  const cursor = new ChunkCursor(elements, task.limitMs);
  let failure: { thrown: unknown } | undefined;
  try {
    await pushAll(cursor, pipeline(job.stages, fold, task.start));
  } catch (thrown) {
    failure = { thrown };
  }
  await host.waitForIdle();
  stats.processed = cursor.processed;

  const checkBegan = performance.now();
  const capturedMutation = job.findMutation();
  stats.fixedMs = performance.now() - checkBegan;
  const mutation = capturedMutation ?? findElementMutation?.();
  if (mutation) return { type: 'mutated', mutation };

  // The elements before a failure are sent. A partial sum or count would be wrong.
  const isUsable = !failure || job.reduction.kind === 'elements';
  const [values] = serialize(isUsable ? fold.result() : [], 'result', known, environment);
  if (!failure) return { type: 'done', values };
  return { type: 'threw', values, error: serializeThrown(failure.thrown, known, environment) };
}

/** Returns the handler of a worker's requests. It is sent no second task before it has replied. */
export function serve(host: WorkerHost): (request: Request) => Promise<void> {
  const jobs = new Map<number, Job>();

  async function run({ job, task, setup }: Request & { type: 'run' }): Promise<Reply> {
    const stats: ChunkStats = { processed: 0, busyMs: 0, fixedMs: 0 };
    try {
      if (setup) jobs.set(job, load(setup, host.environment));
      const began = performance.now();
      const outcome = await runTask(jobs.get(job) as Job, task, host, stats);
      return { ...outcome, ...stats, busyMs: performance.now() - began };
    } catch (error) {
      const { message, hint = '' } = error as Error & { hint?: string };
      return { type: 'refused', message, hint, ...stats };
    }
  }

  return async request => {
    switch (request.type) {
      case 'ping':
        return host.reply({ type: 'pong' });
      case 'run':
        return host.reply(await run(request));
      case 'release':
        jobs.delete(request.job);
    }
  };
}
