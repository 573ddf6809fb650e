import { type Cursor, endOfSequence } from '../../../../engine/host.ts';
import type { Range } from '../protocol.ts';

/** Reading the clock costs more than a cheap callback does, so a chunk reads it at most this often. */
const maxClockReads = 256;

/** Reads a chunk's elements, and ends early once its time is up, though never before the first. */
export class ChunkCursor implements Cursor {
  /** How many elements it has given. */
  processed = 0;

  readonly #items: readonly unknown[] | undefined;
  readonly #first: number;
  readonly #count: number;
  readonly #stride: number;
  readonly #deadline: number;
  #nextCheck: number;

  constructor(elements: unknown[] | Range, limitMs: number) {
    const isList = Array.isArray(elements);
    this.#items = isList ? elements : undefined;
    this.#first = isList ? 0 : elements.first;
    this.#count = isList ? elements.length : elements.count;
    this.#stride = this.#nextCheck = Math.ceil(this.#count / maxClockReads);
    this.#deadline = performance.now() + limitMs;
  }

  next(): unknown {
    if (this.processed === this.#nextCheck) {
      if (this.processed === this.#count || performance.now() > this.#deadline)
        return endOfSequence;
      this.#nextCheck = Math.min(this.#count, this.#nextCheck + this.#stride);
    }
    const at = this.processed++;
    return this.#items ? this.#items[at] : this.#first + at;
  }

  close(): void {}
}
