/**
 * Adds up spans of time; those that overlap count once. Most spans are shorter than the clock's
 * tick, but the chance that a tick falls in a span grows with its length, so the sum is unbiased.
 */
export class Stopwatch {
  elapsedMs = 0;
  #running = 0;
  #startedAt = 0;

  time<T>(action: () => T): T {
    this.#start();
    try {
      return action();
    } finally {
      this.#stop();
    }
  }

  async timeAsync<T>(action: () => Promise<T>): Promise<T> {
    this.#start();
    try {
      return await action();
    } finally {
      this.#stop();
    }
  }

  #start(): void {
    if (this.#running++ === 0) this.#startedAt = performance.now();
  }

  #stop(): void {
    if (--this.#running === 0) this.elapsedMs += performance.now() - this.#startedAt;
  }
}
