import type { Reply, Request, Setup, Task } from '../protocol.ts';

/** Each worker is a JavaScript engine of its own, with its own copy of the data. */
export const maxWorkers = 16;
/** A task that has waited this long behind another query's gets a new worker, as in .NET's pool. */
const starvationMs = 1000;

export interface Thread {
  post(request: Request): void;
  /** Ends it, busy or not. No reply arrives afterwards. */
  terminate(): void;
}

export interface PoolHost {
  /** How many workers can run at once. */
  cores: number;
  start(onReply: (reply: Reply) => void, onCrash: (error: Error) => void): Thread;
  /** Keeps the run from ending while it waits for a worker. */
  keepAlive(work: Promise<unknown>): void;
}

/** One run of one query, as the pool knows it. */
export interface PoolJob {
  id: number;
  degree: number;
  setup: Setup;
}

export interface TaskResult {
  /** Counts from 1. */
  worker: number;
  reply: Reply;
}

interface PendingTask {
  job?: PoolJob;
  task?: Task;
  resolve(result: TaskResult | undefined): void;
  reject(error: unknown): void;
}

interface PooledWorker {
  number: number;
  thread: Thread;
  /** The jobs whose setup it has been sent. */
  jobs: Set<PoolJob | undefined>;
  pending?: PendingTask;
}

/** The workers of a run. A query holds a worker for one chunk only, so queries cannot deadlock. */
export class WorkerPool {
  readonly size: number;
  readonly #host: PoolHost;
  #workers: PooledWorker[] = [];
  #waiting: PendingTask[] = [];
  #starvationTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: PoolHost) {
    this.#host = host;
    this.size = Math.min(host.cores, maxWorkers);
  }

  /** Starts the workers ahead of the first query. If one fails, the query will report it. */
  async warmUp(): Promise<void> {
    await Promise.allSettled(Array.from({ length: this.size }, () => this.run()));
  }

  /** Runs a task, or pings a worker if given none. Gives undefined if the job is released first. */
  run(job?: PoolJob, task?: Task): Promise<TaskResult | undefined> {
    const result = new Promise<TaskResult | undefined>((resolve, reject) => {
      this.#waiting.push({ job, task, resolve, reject });
    });
    this.#host.keepAlive(result);
    this.#assign();
    return result;
  }

  /** Drops a job's waiting tasks, and ends the workers that are still busy with it. */
  release(job: PoolJob, endIdleWorkers: boolean): void {
    for (const pending of this.#waiting) if (pending.job === job) pending.resolve(undefined);
    this.#waiting = this.#waiting.filter(pending => pending.job !== job);
    for (const worker of this.#workers) {
      if (worker.pending ? worker.pending.job === job : endIdleWorkers) {
        this.#end(worker);
        worker.pending?.resolve(undefined);
      } else if (worker.jobs.delete(job)) {
        worker.thread.post({ type: 'release', job: job.id });
      }
    }
    this.#assign();
  }

  #assign(isStarving = false): void {
    clearTimeout(this.#starvationTimer);
    const queue = this.#waiting;
    this.#waiting = [];
    for (const pending of queue) {
      const idle = this.#workers.filter(worker => !worker.pending);
      const worker = idle.find(({ jobs }) => jobs.has(pending.job)) ?? idle.at(0);
      const canGrow = this.#workers.length < Math.max(this.size, pending.job?.degree ?? 0);
      if (worker || canGrow || (isStarving && pending === queue[0])) this.#send(pending, worker);
      else this.#waiting.push(pending);
    }
    if (this.#waiting.length > 0 && this.#workers.length < maxWorkers) {
      this.#starvationTimer = setTimeout(() => this.#assign(true), starvationMs);
    }
  }

  #send(pending: PendingTask, idle: PooledWorker | undefined): void {
    const { job, task } = pending;
    try {
      const worker = idle ?? this.#start();
      const setup = worker.jobs.has(job) ? undefined : job?.setup;
      worker.thread.post(
        job && task ? { type: 'run', job: job.id, task, setup } : { type: 'ping' },
      );
      worker.pending = pending;
      worker.jobs.add(job);
    } catch (error) {
      pending.reject(error);
    }
  }

  #start(): PooledWorker {
    let number = 1;
    while (this.#workers.some(worker => worker.number === number)) number++;
    const thread = this.#host.start(
      reply => {
        worker.pending?.resolve({ worker: number, reply });
        worker.pending = undefined;
        this.#assign();
      },
      error => {
        this.#end(worker);
        worker.pending?.reject(error);
        this.#assign();
      },
    );
    const worker: PooledWorker = { number, thread, jobs: new Set() };
    this.#workers.push(worker);
    return worker;
  }

  #end(worker: PooledWorker): void {
    worker.thread.terminate();
    this.#workers = this.#workers.filter(other => other !== worker);
  }
}
