// The worker's side of a parallel query.
import type { Ledger } from '../crossing/ledger.ts';
import { pack, type Parcel, unpack } from '../crossing/parcel.ts';
import type { Realm } from '../crossing/realm.ts';
import { type Change, watch } from '../crossing/watch.ts';
import type {
  Effort,
  Reduction,
  Reply,
  Request,
  Setup,
  Stage,
  Task,
  Verdict,
} from '../protocol.ts';
import { ChunkCursor } from './chunk-cursor.ts';
import { partialFold } from './partials.ts';
import { pipeline, pump } from './pipeline.ts';
import { packThrown } from './thrown.ts';

export interface WorkerHost {
  realm: Realm;
  reply(reply: Reply): void;
  /** Waits for what callbacks have left running, such as timers. */
  settle(): unknown;
}

interface Job {
  stages: Stage[];
  reduction: Reduction;
  seed: Parcel;
  captured: Ledger;
  findChange(): Change | undefined;
}

function load({ work, seed }: Setup, realm: Realm): Job {
  const [values, captured] = unpack(work, 'callback', realm.builtIns, realm);
  const [stages, reduction] = values as [Stage[], Reduction];
  return { stages, reduction, seed, captured, findChange: watch(captured, realm) };
}

async function runTask(job: Job, task: Task, host: WorkerHost, effort: Effort): Promise<Verdict> {
  const { realm } = host;
  const [elements, known] =
    'first' in task.elements
      ? [task.elements, job.captured]
      : unpack(task.elements, 'element', job.captured, realm);
  const findChangedElement = known === job.captured ? undefined : watch(known, realm);
  const fold = partialFold(
    job.reduction,
    () => unpack(job.seed, 'seed', job.captured, realm)[0][0],
  );

  const cursor = new ChunkCursor(elements, task.limitMs);
  let failure: { thrown: unknown } | undefined;
  try {
    await pump(cursor, pipeline(job.stages, fold, task.start));
  } catch (thrown) {
    failure = { thrown };
  }
  await host.settle();
  effort.processed = cursor.processed;

  const checkBegan = performance.now();
  const changedCapture = job.findChange();
  effort.fixedMs = performance.now() - checkBegan;
  const change = changedCapture ?? findChangedElement?.();
  if (change) return { type: 'changed', change };

  // Half of a sum is of no use, but the elements before a failure are still elements.
  const isUsable = !failure || job.reduction.kind === 'elements';
  const [values] = pack(isUsable ? fold.result() : [], 'result', known, realm);
  if (!failure) return { type: 'done', values };
  return { type: 'threw', values, error: packThrown(failure.thrown, known, realm) };
}

/** Returns the handler of a worker's requests. It is sent no second task before it has replied. */
export function serve(host: WorkerHost): (request: Request) => Promise<void> {
  const jobs = new Map<number, Job>();

  async function run({ job, task, setup }: Request & { type: 'run' }): Promise<Reply> {
    const effort: Effort = { processed: 0, busyMs: 0, fixedMs: 0 };
    try {
      if (setup) jobs.set(job, load(setup, host.realm));
      const began = performance.now();
      const verdict = await runTask(jobs.get(job) as Job, task, host, effort);
      return { ...verdict, ...effort, busyMs: performance.now() - began };
    } catch (error) {
      const { message, hint = '' } = error as Error & { hint?: string };
      return { type: 'refused', message, hint, ...effort };
    }
  }

  return async request => {
    switch (request.type) {
      case 'greet':
        return host.reply({ type: 'greeted' });
      case 'run':
        return host.reply(await run(request));
      case 'forget':
        jobs.delete(request.job);
    }
  };
}
