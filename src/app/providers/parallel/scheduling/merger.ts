/** How far the workers may run ahead of one slow chunk that an ordered reader is waiting for. */
const maxEarlyChunks = 256;
const maxEarlyValues = 1_000_000;

/** Holds the workers' results until they are read, and says when it holds enough. */
export class Merger {
  readonly #isOrdered: boolean;
  readonly #degree: number;
  readonly #ready: unknown[][] = [];
  /** Chunks that finished before an earlier one, by their start. */
  readonly #early = new Map<number, { end: number; values: unknown[] }>();
  #earlyValues = 0;
  #nextStart = 0;

  constructor(isOrdered: boolean, degree: number) {
    this.#isOrdered = isOrdered;
    this.#degree = degree;
  }

  /** `running` is how many chunks are at the workers. */
  wantsMore(running: number): boolean {
    if (this.#ready.length >= this.#degree) return false;
    const isFull = this.#early.size >= maxEarlyChunks || this.#earlyValues >= maxEarlyValues;
    // With none running, the chunk that all the others wait for was handed back.
    return !isFull || running === 0;
  }

  /** Takes the values that came of the source's elements from `start` up to `end`. */
  add(start: number, end: number, values: unknown[]): void {
    if (!this.#isOrdered) return this.#release(values);
    this.#early.set(start, { end, values });
    this.#earlyValues += values.length;
    for (let next; (next = this.#early.get(this.#nextStart)); this.#nextStart = next.end) {
      this.#early.delete(this.#nextStart);
      this.#earlyValues -= next.values.length;
      this.#release(next.values);
    }
  }

  take(): unknown[] | undefined {
    return this.#ready.shift();
  }

  #release(values: unknown[]): void {
    if (values.length > 0) this.#ready.push(values);
  }
}
