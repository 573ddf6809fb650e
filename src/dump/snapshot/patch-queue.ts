import type { Change, SnapshotPatch } from './patch.ts';

const maxDelayMs = 50;

/** Gathers the changes of one task, or of 50 ms, into one patch. */
export class PatchQueue {
  readonly #send: (patch: SnapshotPatch) => void;
  #changes: Change[] = [];
  #sentAt = performance.now();
  #isScheduled = false;

  constructor(send: (patch: SnapshotPatch) => void) {
    this.#send = send;
  }

  add(change: Change): void {
    this.#changes.push(change);
    // A stream that computes and never waits would keep the next task from ever coming.
    if (performance.now() - this.#sentAt >= maxDelayMs) this.flush();
    else this.#flushInNextTask();
  }

  flush(): void {
    if (this.#changes.length === 0) return;
    const patch = this.#changes;
    this.#changes = [];
    this.#send(patch);
    this.#sentAt = performance.now();
  }

  /** Not a timer, because the sandbox counts every timer as the snippet's work. */
  #flushInNextTask(): void {
    if (this.#isScheduled) return;
    this.#isScheduled = true;
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      this.#isScheduled = false;
      this.flush();
    };
    port2.postMessage(null);
  }
}
