import type { Effort } from '../protocol.ts';

/** Long beside the trip of a message, and short beside what a person notices. */
const chunkMs = 25;
/** A chunk lasts at least this many times as long as checking the captured values takes. */
const checkRatio = 25;
/** A chunk that takes this many times as long as planned is cut short. */
const overrun = 3;
const maxGrowth = 8;
const maxSize = 2 ** 18;
/** Towards the end chunks shrink, so that the workers finish together, but only to this part. */
const smallestPart = 1 / 8;

/** Sizes chunks by how long the last one took. The first have one element, for a quick first result. */
export class Pace {
  readonly #degree: number;
  #chunkMs = chunkMs;
  #fitting = 1;
  #ceiling = 1;

  constructor(degree: number) {
    this.#degree = degree;
  }

  get limitMs(): number {
    return overrun * this.#chunkMs;
  }

  nextSize(remaining = Infinity): number {
    const fairPart = Math.max(remaining / (2 * this.#degree), this.#fitting * smallestPart);
    return Math.max(1, Math.floor(Math.min(this.#fitting, fairPart, this.#ceiling)));
  }

  record({ processed, busyMs, fixedMs }: Effort): void {
    this.#chunkMs = Math.max(chunkMs, checkRatio * fixedMs);
    // A clock that ticks coarsely may have measured nothing at all.
    this.#fitting = (processed * this.#chunkMs) / Math.max(busyMs - fixedMs, 0.1);
    // Where each chunk costs a long check, it must take fewer of them to reach the full size.
    this.#ceiling = Math.min(maxSize, (processed * maxGrowth * this.#chunkMs) / chunkMs);
  }
}
