import { type Cursor, endOfSequence, type Source } from '../../../../engine/host.ts';
import { AggregateError } from '../aggregate-error.ts';
import type { Range } from '../protocol.ts';

/** Neighbouring elements of a source. `start` is the index of the first. */
export interface Chunk {
  start: number;
  elements: unknown[] | Range;
}

export function sizeOf({ elements }: Chunk): number {
  return Array.isArray(elements) ? elements.length : elements.count;
}

export function slice({ start, elements }: Chunk, from: number, to: number): Chunk {
  return {
    start: start + from,
    elements: Array.isArray(elements)
      ? elements.slice(from, to)
      : { first: elements.first + from, count: to - from },
  };
}

/** Cuts a job's input into chunks, reading no further than it is asked to. */
export abstract class Partitioner {
  /** Set if the input ended by throwing. The elements before that are still handed out. */
  failure: { error: unknown } | undefined;
  protected hasEnded = false;
  protected total: number | undefined;
  /** Chunks that were read or requeued and wait for a worker, the earliest first. */
  readonly #backlog: Chunk[] = [];
  #read = 0;

  get isEmpty(): boolean {
    return this.hasEnded && this.#backlog.length === 0;
  }

  /** How many elements are still to be handed out, if that is known. */
  get remaining(): number | undefined {
    const total = this.hasEnded ? this.#read : this.total;
    if (total === undefined) return undefined;
    return this.#backlog.reduce((sum, chunk) => sum + sizeOf(chunk), total - this.#read);
  }

  /** At most `size` elements. If there are none yet, `onMore` is called when that has changed. */
  take(size: number, onMore: () => void): Chunk | undefined {
    if (this.#backlog.length === 0 && !this.hasEnded) this.read(size, onMore);
    const chunk = this.#backlog.shift();
    if (!chunk || sizeOf(chunk) <= size) return chunk;
    this.#backlog.unshift(slice(chunk, size, sizeOf(chunk)));
    return slice(chunk, 0, size);
  }

  requeue(chunk: Chunk): void {
    this.#backlog.push(chunk);
    this.#backlog.sort((a, b) => a.start - b.start);
  }

  abstract close(): void | Promise<void>;

  /** Calls `add`, now or before `onMore`, unless the input has ended. */
  protected abstract read(size: number, onMore: () => void): void;

  protected add(elements: Chunk['elements']): void {
    const chunk = { start: this.#read, elements };
    this.#read += sizeOf(chunk);
    if (sizeOf(chunk) > 0) this.#backlog.push(chunk);
  }

  protected fail(error: unknown): void {
    this.failure = { error };
    this.hasEnded = true;
  }
}

export class SourcePartitioner extends Partitioner {
  readonly #source: Source;
  #cursor: Cursor | undefined;

  constructor(source: Source) {
    super();
    this.#source = source;
    this.total = source.count();
  }

  close(): void {
    this.#cursor?.close();
  }

  /** Consecutive whole numbers are sent as a range, which saves building and copying a list. */
  protected read(size: number): void {
    let [first, count] = [0, 0];
    let items: unknown[] | undefined;
    try {
      const cursor = (this.#cursor ??= this.#source.open());
      let item = cursor.next();
      if (Number.isSafeInteger(item)) first = item as number;
      while (isSameNumber(item, first + count) && ++count < size) item = cursor.next();
      if (count < size && item !== endOfSequence) {
        items = [...numbers(first, count), item];
        while (items.length < size && (item = cursor.next()) !== endOfSequence) items.push(item);
      }
      this.hasEnded = item === endOfSequence;
    } catch (error) {
      this.fail(new AggregateError([error]));
    }
    this.add(items ?? { first, count });
  }
}

/** Tells -0 from 0, as a range cannot hold -0. `Object.is` does the same far more slowly. */
function isSameNumber(item: unknown, expected: number): boolean {
  return typeof item === 'number' && item === expected && (item !== 0 || 1 / item > 0);
}

function numbers(first: number, count: number): number[] {
  return Array.from({ length: count }, (_, offset) => first + offset);
}

/** Partitions the results of an earlier job. */
export class BatchPartitioner extends Partitioner {
  readonly #controller = new AbortController();
  readonly #batches: AsyncGenerator<unknown[], void>;
  #isReading = false;

  constructor(open: (signal: AbortSignal) => AsyncGenerator<unknown[], void>) {
    super();
    this.#batches = open(this.#controller.signal);
  }

  async close(): Promise<void> {
    // `return` would wait for the pending read, so that read is aborted first.
    if (this.#isReading) this.#controller.abort();
    await this.#batches.return();
  }

  protected read(_size: number, onMore: () => void): void {
    if (this.#isReading) return;
    this.#isReading = true;
    void this.#batches
      .next()
      .then(
        step => (step.done ? void (this.hasEnded = true) : this.add(step.value)),
        error => this.fail(error),
      )
      .then(() => {
        this.#isReading = false;
        onMore();
      });
  }
}
