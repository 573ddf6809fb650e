import type { Language } from '../languages/typescript/service/service.ts';
import type { Question, Reply } from '../languages/typescript/service/messages.ts';

interface Pending extends Question {
  isStale: () => boolean;
  settle: (answer: unknown) => void;
}

/**
 * The page's side of the language worker. It sends one question at a time, so that those which
 * typing has overtaken are dropped instead of answered.
 */
export class LanguageClient {
  readonly #worker = new Worker(
    new URL('../languages/typescript/service/service.worker.ts', import.meta.url),
    {
      type: 'module',
    },
  );
  /** The first is with the worker. */
  readonly #queue: Pending[] = [];
  #isClosed = false;

  constructor(onFailure: () => void) {
    this.#worker.onmessage = ({ data: reply }: MessageEvent<Reply>) => {
      if ('error' in reply) console.warn(reply.error);
      this.#queue.shift()?.settle('answer' in reply ? reply.answer : undefined);
      this.#sendNext();
    };
    this.#worker.onerror = () => {
      this.dispose();
      onFailure();
    };
  }

  /** Gives undefined if there is no answer: the question grew stale, or TypeScript failed on it. */
  ask<Method extends keyof Language>(
    method: Method,
    args: Parameters<Language[Method]>,
    isStale = (): boolean => false,
  ): Promise<ReturnType<Language[Method]> | undefined> {
    if (this.#isClosed) return Promise.resolve(undefined);
    return new Promise(resolve => {
      const settle = resolve as Pending['settle'];
      if (this.#queue.push({ method, args, isStale, settle }) === 1) this.#sendNext();
    });
  }

  dispose(): void {
    this.#isClosed = true;
    this.#worker.terminate();
    for (const pending of this.#queue.splice(0)) pending.settle(undefined);
  }

  #sendNext(): void {
    while (this.#queue.at(0)?.isStale()) this.#queue.shift()?.settle(undefined);
    const next = this.#queue.at(0);
    if (next) this.#worker.postMessage({ method: next.method, args: next.args } satisfies Question);
  }
}
