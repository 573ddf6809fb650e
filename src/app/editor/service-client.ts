import type { ServiceApi } from '../languages/expose-service.ts';
import type { LanguageService } from '../languages/service.ts';
import { WorkerClient } from '../workers/worker-client.ts';

type Answer<Method extends keyof LanguageService> = Awaited<ReturnType<LanguageService[Method]>>;

/**
 * The page's side of a language service. It sends one question at a time, so that those which
 * typing has overtaken are dropped instead of answered.
 */
export class ServiceClient {
  readonly #worker: WorkerClient<ServiceApi>;
  #lastAnswer: Promise<unknown> = Promise.resolve();

  constructor(worker: Worker, onFailure: () => void) {
    this.#worker = new WorkerClient(worker, 'The language service could not be downloaded.');
    worker.addEventListener('error', onFailure);
  }

  /** Gives undefined if there is no answer: the question grew stale, or the service failed on it. */
  ask<Method extends keyof LanguageService>(
    method: Method,
    args: Parameters<LanguageService[Method]>,
    isStale = (): boolean => false,
  ): Promise<Answer<Method> | undefined> {
    const answer = this.#lastAnswer
      .then(() => (isStale() ? undefined : this.#worker.call(async api => api.ask(method, args))))
      .catch((error: unknown) => {
        if (!this.#worker.isClosed) console.warn(error);
      });
    this.#lastAnswer = answer;
    return answer as Promise<Answer<Method> | undefined>;
  }

  dispose(): void {
    this.#worker.close();
  }
}
