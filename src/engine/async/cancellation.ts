import { badArgument } from '../core/failures.ts';
import { mayEnd } from '../core/traits.ts';
import { AsyncSource, canAbort, idleSignal } from './source.ts';

type Step = IteratorResult<unknown>;

export const DONE: Step = { done: true, value: undefined };

export function checkSignal(signal: unknown): AbortSignal {
  if (signal instanceof AbortSignal) return signal;
  throw badArgument(signal, 'signal', 'an AbortSignal');
}

/** Passes the reason of an abort to `listener`, until the returned function is called. */
function onAbort(signal: AbortSignal, listener: (reason: unknown) => void): () => void {
  const notify = (): void => listener(signal.reason);
  signal.addEventListener('abort', notify);
  return () => signal.removeEventListener('abort', notify);
}

/**
 * Opens an iterator when it is first read, and closes it once: on `return`, on its own failure, or
 * on abort. A generator cannot be interrupted while it awaits, so an abort does not wait for it.
 */
export class Guard implements AsyncIterableIterator<unknown> {
  readonly #open: () => AsyncIterator<unknown>;
  readonly #signal: AbortSignal;
  #iterator: AsyncIterator<unknown> | undefined;
  #isFinished = false;
  #rejectPending: ((reason: unknown) => void) | undefined;
  #stopListening: (() => void) | undefined;

  constructor(open: () => AsyncIterator<unknown>, signal: AbortSignal) {
    this.#open = open;
    this.#signal = signal;
  }

  next(): Promise<Step> {
    return new Promise((resolve, reject) => {
      this.#signal.throwIfAborted();
      if (this.#isFinished) return resolve(DONE);
      this.#rejectPending = reject;
      const settle = (step: Step): void => {
        if (step.done) this.#finish();
        resolve(step);
      };
      try {
        Promise.resolve((this.#iterator ?? this.#start()).next()).then(settle, this.#fail);
      } catch (error) {
        this.#fail(error);
      }
    });
  }

  async return(): Promise<Step> {
    if (!this.#isFinished) {
      this.#finish();
      await this.#iterator?.return?.();
    }
    return DONE;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  #start(): AsyncIterator<unknown> {
    this.#iterator = this.#open();
    if (canAbort(this.#signal)) this.#stopListening = onAbort(this.#signal, this.#fail);
    // Opening runs the user's code, which may itself abort.
    this.#signal.throwIfAborted();
    return this.#iterator;
  }

  #finish(): void {
    this.#isFinished = true;
    this.#stopListening?.();
  }

  readonly #fail = (reason: unknown): void => {
    this.#rejectPending?.(reason);
    // The reader gets the first failure; one in closing has nobody left to hear it.
    this.return().catch(() => {});
  };
}

export function withCancellation(source: AsyncSource, signal: unknown): AsyncSource {
  const own = checkSignal(signal);
  return new AsyncSource(outer => {
    const either = canAbort(outer) ? AbortSignal.any([outer, own]) : own;
    return new Guard(() => source.open(either), either);
  }, mayEnd(source.traits));
}

/** Runs `work`, but rejects as soon as the signal is aborted, even if a callback ignores it. */
export function cancellable<R>(
  given: unknown,
  work: (signal: AbortSignal) => Promise<R>,
): Promise<R> {
  if (given === undefined) return work(idleSignal());
  const signal = checkSignal(given);
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const stopListening = onAbort(signal, reject);
    work(signal).finally(stopListening).then(resolve, reject);
  });
}

/** Takes the signal off the end of a list that has at most `arity` other arguments. */
export function splitSignal(args: unknown[], arity: number): [unknown[], AbortSignal | undefined] {
  const last = args.at(-1);
  const hasSignal = last instanceof AbortSignal || (args.length > arity && last !== undefined);
  return hasSignal ? [args.slice(0, -1), checkSignal(last)] : [args, undefined];
}
