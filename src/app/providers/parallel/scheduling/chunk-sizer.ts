import type { ChunkStats } from '../protocol.ts';

/** How long a chunk should take: far longer than a message does, yet too short to notice. */
const targetMs = 25;
/** A chunk lasts at least this many times as long as checking the captured values takes. */
const checkRatio = 25;
/** A chunk that takes this many times as long as planned is cut short. */
const overrunFactor = 3;
const maxGrowth = 8;
const maxSize = 2 ** 18;
/** Towards the end chunks shrink, so that the workers finish together, but not below this fraction. */
const minSizeFraction = 1 / 8;

/** Sizes chunks by how long the last one took. The first have one element, for a quick first result. */
export class ChunkSizer {
  readonly #degree: number;
  #targetMs = targetMs;
  #idealSize = 1;
  #growthLimit = 1;

  constructor(degree: number) {
    this.#degree = degree;
  }

  get limitMs(): number {
    return overrunFactor * this.#targetMs;
  }

  nextSize(remaining = Infinity): number {
    const evenSplit = Math.max(remaining / (2 * this.#degree), this.#idealSize * minSizeFraction);
    return Math.max(1, Math.floor(Math.min(this.#idealSize, evenSplit, this.#growthLimit)));
  }

  record({ processed, busyMs, fixedMs }: ChunkStats): void {
    this.#targetMs = Math.max(targetMs, checkRatio * fixedMs);
    // A clock that ticks coarsely may have measured nothing at all.
    this.#idealSize = (processed * this.#targetMs) / Math.max(busyMs - fixedMs, 0.1);
    // If the check after each chunk is slow, chunks grow faster, so that there are fewer checks.
    this.#growthLimit = Math.min(maxSize, (processed * maxGrowth * this.#targetMs) / targetMs);
  }
}
