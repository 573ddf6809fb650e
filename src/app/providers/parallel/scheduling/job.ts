import { AggregateError } from '../aggregate-error.ts';
import type { IdentityTable } from '../serialization/identity-table.ts';
import { serialize, type Serialized, deserialize } from '../serialization/serialize.ts';
import type { Environment } from '../serialization/environment.ts';
import { queryError } from '../serialization/errors.ts';
import { describeMutation } from '../serialization/mutations.ts';
import type { ChunkStats, Reduction, Stage, ChunkOutcome } from '../protocol.ts';
import { type Chunk, type Partitioner, sizeOf, slice } from './partitioner.ts';
import { Merger } from './merger.ts';
import { ChunkSizer } from './chunk-sizer.ts';
import type { PoolJob, WorkerPool } from './worker-pool.ts';
import { type Ending, type JobSummary, JobStats } from './job-stats.ts';

/** How long busy workers get to finish their chunks before they are ended. */
const graceMs = {
  // Waiting is cheaper than starting new workers for the next query.
  'cut short': 100,
  // Other workers may be about to fail too, and the error should list every failure.
  failed: 500,
};

export interface JobSpec {
  pool: WorkerPool;
  environment: Environment;
  stages: readonly Stage[];
  reduction: Reduction;
  seed: unknown;
  degree: number;
  isOrdered: boolean;
  onEnd(summary: JobSummary): void;
}

let lastId = 0;

/** One run of a query: hands chunks to workers while the reader keeps up, and gathers the replies. */
export class Job {
  readonly #spec: JobSpec;
  readonly #partitioner: Partitioner;
  readonly #poolJob: PoolJob;
  readonly #captured: IdentityTable;
  readonly #sizer: ChunkSizer;
  readonly #merger: Merger;
  readonly #stats = new JobStats();
  /** What callbacks threw, with the start of the chunk. */
  readonly #thrown: [start: number, error: unknown][] = [];
  /** An error that is not a callback's, and so is not wrapped. */
  #fatal: { error: unknown } | undefined;
  #running = 0;
  /** Once this is set, no more chunks are handed out. */
  #ending: Ending | undefined;
  #graceTimer: ReturnType<typeof setTimeout> | undefined;
  #hasEnded = false;
  #wake: (() => void) | undefined;

  /** @throws `InvalidOperationError` if something that the callbacks capture cannot be copied. */
  constructor(spec: JobSpec, partitioner: Partitioner) {
    const { stages, reduction, environment, degree } = spec;
    const [work, captured] = serialize(
      [stages, reduction],
      'callback',
      environment.builtIns,
      environment,
    );
    const [seed] = serialize([spec.seed], 'seed', captured, environment);
    this.#spec = spec;
    this.#partitioner = partitioner;
    this.#poolJob = { id: ++lastId, degree, setup: { work, seed } };
    this.#captured = captured;
    this.#sizer = new ChunkSizer(degree);
    this.#merger = new Merger(spec.isOrdered, degree);
  }

  /** The next values, or undefined at the end. A failure is thrown after the values before it. */
  async next(): Promise<unknown[] | undefined> {
    for (;;) {
      const values = this.#merger.take();
      this.#advance();
      if (this.#fatal) throw this.#fatal.error;
      if (values) return values;
      if (this.#hasEnded) break;
      await this.#nextStateChange();
    }
    if (this.#thrown.length > 0) {
      throw new AggregateError(this.#thrown.sort(([a], [b]) => a - b).map(([, error]) => error));
    }
    if (this.#partitioner.failure) throw this.#partitioner.failure.error;
    return undefined;
  }

  abort(reason: unknown): void {
    this.#fatal ??= { error: reason };
    this.#end('cancelled');
  }

  /** Resolves once no worker is busy for this job. */
  async close(): Promise<void> {
    this.#stopGracefully('cut short');
    while (!this.#hasEnded) await this.#nextStateChange();
  }

  #nextStateChange(): Promise<void> {
    return new Promise(resolve => (this.#wake = resolve));
  }

  readonly #advance = (): void => {
    const partitioner = this.#partitioner;
    while (
      !this.#ending &&
      this.#running < this.#spec.degree &&
      this.#merger.wantsMore(this.#running)
    ) {
      const chunk = partitioner.take(this.#sizer.nextSize(partitioner.remaining), this.#advance);
      if (!chunk) break;
      void this.#run(chunk);
    }
    if (this.#running === 0) {
      if (this.#ending) this.#end(this.#ending);
      else if (partitioner.isEmpty) this.#end(partitioner.failure ? 'failed' : 'finished');
    }
    this.#wake?.();
  };

  async #run(chunk: Chunk): Promise<void> {
    const { pool, environment } = this.#spec;
    this.#running++;
    try {
      const [elements, known] = Array.isArray(chunk.elements)
        ? serialize(chunk.elements, 'element', this.#captured, environment)
        : [chunk.elements, this.#captured];
      const task = { start: chunk.start, elements, limitMs: this.#sizer.limitMs };
      const result = await pool.run(this.#poolJob, task);
      if (result && result.reply.type !== 'pong' && !this.#hasEnded) {
        this.#stats.record(result.worker, result.reply);
        this.#receive(result.reply, chunk, known);
      }
    } catch (error) {
      this.#fatal ??= { error };
      this.#end('failed');
    }
    this.#running--;
    this.#advance();
  }

  #receive(reply: ChunkOutcome & ChunkStats, chunk: Chunk, known: IdentityTable): void {
    const { environment } = this.#spec;
    const read = (serialized: Serialized): unknown[] =>
      deserialize(serialized, 'result', known, environment)[0];
    switch (reply.type) {
      case 'done':
        this.#sizer.record(reply);
        this.#merger.add(chunk.start, chunk.start + reply.processed, read(reply.values));
        if (reply.processed < sizeOf(chunk)) {
          this.#partitioner.requeue(slice(chunk, reply.processed, sizeOf(chunk)));
        }
        return;
      case 'threw':
        // The end is infinite, so that an ordered query gives no value from after the failure.
        this.#merger.add(chunk.start, Infinity, read(reply.values));
        this.#thrown.push([chunk.start, read(reply.error)[0]]);
        return this.#stopGracefully('failed');
      case 'mutated':
        throw describeMutation(reply.mutation, known, environment);
      case 'refused':
        throw queryError(reply.message, reply.hint);
    }
  }

  #stopGracefully(ending: keyof typeof graceMs): void {
    if (this.#ending) return;
    this.#ending = ending;
    if (this.#running === 0) this.#end(ending);
    else this.#graceTimer = setTimeout(() => this.#end(ending), graceMs[ending]);
  }

  #end(ending: Ending): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.#ending = ending;
    clearTimeout(this.#graceTimer);
    this.#spec.pool.release(this.#poolJob, ending === 'failed' || ending === 'cancelled');
    this.#spec.onEnd(this.#stats.summarise(ending));
    this.#wake?.();
  }
}
