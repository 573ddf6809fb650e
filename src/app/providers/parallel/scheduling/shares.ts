import type { Effort } from '../protocol.ts';

/** What one worker did for one run of a query. */
export interface Share {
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
  shares: Share[];
}

export class Shares {
  readonly #began = performance.now();
  readonly #byWorker = new Map<number, Share>();

  record(worker: number, { processed, busyMs }: Effort): void {
    const share = this.#byWorker.get(worker) ?? { worker, elements: 0, chunks: 0, busyMs: 0 };
    share.elements += processed;
    share.chunks++;
    share.busyMs += busyMs;
    this.#byWorker.set(worker, share);
  }

  summarise(ending: Ending): JobSummary {
    const shares = [...this.#byWorker.values()].sort((a, b) => a.worker - b.worker);
    return { ending, elapsedMs: performance.now() - this.#began, shares };
  }
}
