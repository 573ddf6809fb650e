import { SandboxFrame } from './frame.ts';
import type { RunRequest, WorkerMessage } from './messages.ts';
import workerSource from './worker/main.ts?script';

export interface RunListener {
  onMessage(message: WorkerMessage): void;
  onCrash(): void;
}

/** Gives each run a fresh worker. Starting one is slow, so a spare is always waiting. */
export class Sandbox {
  #frame = new SandboxFrame(workerSource);
  #spare = this.#frame.spawn();

  /** Returns the function that ends the run. After it, the listener hears nothing more. */
  run(request: RunRequest, listener: RunListener): () => void {
    const worker = this.#spare;
    worker.port.onmessage = ({ data }: MessageEvent<WorkerMessage>) => listener.onMessage(data);
    worker.port.postMessage(request);
    this.#spare = this.#frame.spawn();

    const unwatch = this.#frame.watch(() => {
      this.#frame.remove();
      this.#frame = new SandboxFrame(workerSource);
      this.#spare = this.#frame.spawn();
      listener.onCrash();
    });
    return () => {
      unwatch();
      worker.terminate();
    };
  }
}
