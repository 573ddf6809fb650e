/** How far the workers may run ahead of one slow chunk that an ordered reader is waiting for. */
const maxBufferedChunks = 256;
const maxBufferedValues = 1_000_000;

/** Holds the workers' results until they are read, and says when it holds enough. */
export class Merger {
  readonly #isOrdered: boolean;
  readonly #degree: number;
  readonly #ready: unknown[][] = [];
  /** Chunks that finished before an earlier one, by their start. */
  readonly #outOfOrder = new Map<number, { end: number; values: unknown[] }>();
  #outOfOrderValues = 0;
  #nextStart = 0;

  constructor(isOrdered: boolean, degree: number) {
    this.#isOrdered = isOrdered;
    this.#degree = degree;
  }

  /** `running` is how many chunks are at the workers. */
  wantsMore(running: number): boolean {
    if (this.#ready.length >= this.#degree) return false;
    const isFull =
      this.#outOfOrder.size >= maxBufferedChunks || this.#outOfOrderValues >= maxBufferedValues;
    // If none is running, the chunk that the others wait for was requeued, and must run now.
    return !isFull || running === 0;
  }

  /** Takes the results of the source's elements from `start` up to `end`. */
  add(start: number, end: number, values: unknown[]): void {
    if (!this.#isOrdered) return this.#release(values);
    this.#outOfOrder.set(start, { end, values });
    this.#outOfOrderValues += values.length;
    for (let next; (next = this.#outOfOrder.get(this.#nextStart)); this.#nextStart = next.end) {
      this.#outOfOrder.delete(this.#nextStart);
      this.#outOfOrderValues -= next.values.length;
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
