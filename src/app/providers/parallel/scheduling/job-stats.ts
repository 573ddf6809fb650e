import type { ChunkStats } from '../protocol.ts';

/** What one worker did for one run of a query. */
export interface WorkerStats {
  /** Counts from 1. */
  worker: number;
  elements: number;
  chunks: number;
  busyMs: number;
}

/** A query is `cut short` when its reader needs no more, as with `take` or `anyAsync`. */
export type Ending = 'finished' | 'cut short' | 'failed' | 'cancelled';

export interface JobSummary {
  ending: Ending;
  elapsedMs: number;
  workerStats: WorkerStats[];
}

export class JobStats {
  readonly #began = performance.now();
  readonly #byWorker = new Map<number, WorkerStats>();

  record(worker: number, { processed, busyMs }: ChunkStats): void {
    const stats = this.#byWorker.get(worker) ?? { worker, elements: 0, chunks: 0, busyMs: 0 };
    stats.elements += processed;
    stats.chunks++;
    stats.busyMs += busyMs;
    this.#byWorker.set(worker, stats);
  }

  summarise(ending: Ending): JobSummary {
    const workerStats = [...this.#byWorker.values()].sort((a, b) => a.worker - b.worker);
    return { ending, elapsedMs: performance.now() - this.#began, workerStats };
  }
}
