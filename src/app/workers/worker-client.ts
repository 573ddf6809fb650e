import { type Remote, wrap } from 'comlink';

/**
 * Calls the functions that a worker exposes through comlink. Comlink alone never answers when the
 * worker fails to load or is ended; here every open call then rejects.
 */
export class WorkerClient<Api> {
  readonly #worker: Worker;
  readonly #api: Remote<Api>;
  readonly #rejecters = new Set<(reason: unknown) => void>();
  #closed: { reason: unknown } | undefined;

  /** `failure` tells the user that the worker could not be loaded. */
  constructor(worker: Worker, failure: string) {
    this.#worker = worker;
    this.#api = wrap<Api>(worker);
    worker.addEventListener('error', () => this.close(new Error(failure)));
  }

  get isClosed(): boolean {
    return this.#closed !== undefined;
  }

  call<T>(send: (api: Remote<Api>) => Promise<T>): Promise<T> {
    if (this.#closed) return Promise.reject(this.#closed.reason);
    return new Promise((resolve, reject) => {
      this.#rejecters.add(reject);
      send(this.#api)
        .then(resolve, reject)
        .finally(() => this.#rejecters.delete(reject));
    });
  }

  close(reason: unknown = new Error('The worker was ended.')): void {
    this.#closed ??= { reason };
    this.#worker.terminate();
    for (const reject of this.#rejecters) reject(reason);
    this.#rejecters.clear();
  }
}
