import { AggregateError } from '../aggregate-error.ts';
import type { Ledger } from '../crossing/ledger.ts';
import { pack, type Parcel, unpack } from '../crossing/parcel.ts';
import type { Realm } from '../crossing/realm.ts';
import { refusal } from '../crossing/refusals.ts';
import { describeChange } from '../crossing/watch.ts';
import type { Effort, Reduction, Stage, Verdict } from '../protocol.ts';
import { type Chunk, type Feed, sizeOf, slice } from './feed.ts';
import { Merger } from './merger.ts';
import { Pace } from './pace.ts';
import type { Client, Pool } from './pool.ts';
import { type Ending, type JobSummary, Shares } from './shares.ts';

/** How long busy workers get to finish their chunks before they are ended. */
const graceMs = {
  // Waiting is cheaper than starting new workers for the next query.
  'cut short': 100,
  // They may be about to fail as well, and the error is to hold every failure.
  failed: 500,
};

export interface JobSpec {
  pool: Pool;
  realm: Realm;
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
  readonly #feed: Feed;
  readonly #client: Client;
  readonly #captured: Ledger;
  readonly #pace: Pace;
  readonly #merger: Merger;
  readonly #shares = new Shares();
  /** What callbacks threw, with the start of the chunk. */
  readonly #thrown: [start: number, error: unknown][] = [];
  /** An error that is not a callback's, and so is not wrapped. */
  #fatal: { error: unknown } | undefined;
  #running = 0;
  /** Once this is set, no more chunks are handed out. */
  #ending: Ending | undefined;
  #grace: ReturnType<typeof setTimeout> | undefined;
  #hasEnded = false;
  #wake: (() => void) | undefined;

  /** @throws `InvalidOperationError` if something that the callbacks capture cannot cross. */
  constructor(spec: JobSpec, feed: Feed) {
    const { stages, reduction, realm, degree } = spec;
    const [work, captured] = pack([stages, reduction], 'callback', realm.builtIns, realm);
    const [seed] = pack([spec.seed], 'seed', captured, realm);
    this.#spec = spec;
    this.#feed = feed;
    this.#client = { id: ++lastId, degree, setup: { work, seed } };
    this.#captured = captured;
    this.#pace = new Pace(degree);
    this.#merger = new Merger(spec.isOrdered, degree);
  }

  /** The next values, or undefined at the end. A failure comes after the values that it spared. */
  async next(): Promise<unknown[] | undefined> {
    for (;;) {
      const values = this.#merger.take();
      this.#advance();
      if (this.#fatal) throw this.#fatal.error;
      if (values) return values;
      if (this.#hasEnded) break;
      await this.#change();
    }
    if (this.#thrown.length > 0) {
      throw new AggregateError(this.#thrown.sort(([a], [b]) => a - b).map(([, error]) => error));
    }
    if (this.#feed.failure) throw this.#feed.failure.error;
    return undefined;
  }

  abort(reason: unknown): void {
    this.#fatal ??= { error: reason };
    this.#end('cancelled');
  }

  /** Resolves once no worker is busy for this job. */
  async close(): Promise<void> {
    this.#windDown('cut short');
    while (!this.#hasEnded) await this.#change();
  }

  #change(): Promise<void> {
    return new Promise(resolve => (this.#wake = resolve));
  }

  readonly #advance = (): void => {
    const feed = this.#feed;
    while (
      !this.#ending &&
      this.#running < this.#spec.degree &&
      this.#merger.wantsMore(this.#running)
    ) {
      const chunk = feed.take(this.#pace.nextSize(feed.remaining), this.#advance);
      if (!chunk) break;
      void this.#run(chunk);
    }
    if (this.#running === 0) {
      if (this.#ending) this.#end(this.#ending);
      else if (feed.isEmpty) this.#end(feed.failure ? 'failed' : 'finished');
    }
    this.#wake?.();
  };

  async #run(chunk: Chunk): Promise<void> {
    const { pool, realm } = this.#spec;
    this.#running++;
    try {
      const [elements, known] = Array.isArray(chunk.elements)
        ? pack(chunk.elements, 'element', this.#captured, realm)
        : [chunk.elements, this.#captured];
      const task = { start: chunk.start, elements, limitMs: this.#pace.limitMs };
      const answer = await pool.run(this.#client, task);
      if (answer && answer.reply.type !== 'greeted' && !this.#hasEnded) {
        this.#shares.record(answer.worker, answer.reply);
        this.#receive(answer.reply, chunk, known);
      }
    } catch (error) {
      this.#fatal ??= { error };
      this.#end('failed');
    }
    this.#running--;
    this.#advance();
  }

  #receive(reply: Verdict & Effort, chunk: Chunk, known: Ledger): void {
    const { realm } = this.#spec;
    const open = (parcel: Parcel): unknown[] => unpack(parcel, 'result', known, realm)[0];
    switch (reply.type) {
      case 'done':
        this.#pace.record(reply);
        this.#merger.add(chunk.start, chunk.start + reply.processed, open(reply.values));
        if (reply.processed < sizeOf(chunk)) {
          this.#feed.giveBack(slice(chunk, reply.processed, sizeOf(chunk)));
        }
        return;
      case 'threw':
        // In order, nothing follows a failure.
        this.#merger.add(chunk.start, Infinity, open(reply.values));
        this.#thrown.push([chunk.start, open(reply.error)[0]]);
        return this.#windDown('failed');
      case 'changed':
        throw describeChange(reply.change, known, realm);
      case 'refused':
        throw refusal(reply.message, reply.hint);
    }
  }

  #windDown(ending: keyof typeof graceMs): void {
    if (this.#ending) return;
    this.#ending = ending;
    if (this.#running === 0) this.#end(ending);
    else this.#grace = setTimeout(() => this.#end(ending), graceMs[ending]);
  }

  #end(ending: Ending): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.#ending = ending;
    clearTimeout(this.#grace);
    this.#spec.pool.dismiss(this.#client, ending === 'failed' || ending === 'cancelled');
    this.#spec.onEnd(this.#shares.summarise(ending));
    this.#wake?.();
  }
}
