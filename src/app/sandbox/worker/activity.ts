const nativeSetTimeout = globalThis.setTimeout.bind(globalThis);

const nextTask = (): Promise<void> => new Promise(resolve => nativeSetTimeout(resolve));

/** Counts the work that keeps a run alive: the module, timers, async dumps. */
export class Activity {
  #pending = 0;
  #begun = 0;
  #lastEnd = 0;
  #wake: (() => void) | undefined;

  get isBusy(): boolean {
    return this.#pending > 0;
  }

  /** Returns the function that ends this piece of work. */
  begin(): () => void {
    this.#pending++;
    this.#begun++;
    return () => {
      this.#lastEnd = performance.now();
      if (--this.#pending === 0) this.#wake?.();
    };
  }

  track(work: Promise<unknown>): void {
    const end = this.begin();
    work.then(end, end);
  }

  /** Waits until nothing is left to do, and gives the time when that was so. */
  async idle(): Promise<number> {
    for (;;) {
      if (this.#pending > 0) await new Promise<void>(resolve => (this.#wake = resolve));
      const begun = this.#begun;
      // Continuations may start more work, and an unhandled rejection is reported a task later.
      await nextTask();
      await nextTask();
      if (this.#pending === 0 && this.#begun === begun) return this.#lastEnd;
    }
  }
}
