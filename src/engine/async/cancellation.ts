import { badArgument } from '../core/failures.ts';
import { mayEnd } from '../core/traits.ts';
import { AsyncSource, canAbort, neverAbortedSignal } from './source.ts';

type Step = IteratorResult<unknown>;

export const done: Step = { done: true, value: undefined };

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
export function abortableIterator(
  open: () => AsyncIterator<unknown>,
  signal: AbortSignal,
): AsyncIterableIterator<unknown> {
  let iterator: AsyncIterator<unknown> | undefined;
  let isFinished = false;
  let rejectPending: ((reason: unknown) => void) | undefined;
  let stopListening: (() => void) | undefined;

  const start = (): AsyncIterator<unknown> => {
    iterator = open();
    if (canAbort(signal)) stopListening = onAbort(signal, fail);
    // Opening runs the user's code, which may itself abort.
    signal.throwIfAborted();
    return iterator;
  };
  const finish = (): void => {
    isFinished = true;
    stopListening?.();
  };
  const close = async (): Promise<Step> => {
    if (!isFinished) {
      finish();
      await iterator?.return?.();
    }
    return done;
  };
  const fail = (reason: unknown): void => {
    rejectPending?.(reason);
    // The caller already has `reason`, so an error from closing is dropped.
    close().catch(() => {});
  };

  return {
    next: () =>
      new Promise((resolve, reject) => {
        signal.throwIfAborted();
        if (isFinished) return resolve(done);
        rejectPending = reject;
        const settle = (step: Step): void => {
          if (step.done) finish();
          resolve(step);
        };
        try {
          Promise.resolve((iterator ?? start()).next()).then(settle, fail);
        } catch (error) {
          fail(error);
        }
      }),
    return: close,
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

export function withCancellation(source: AsyncSource, signal: unknown): AsyncSource {
  const own = checkSignal(signal);
  return new AsyncSource(outer => {
    const either = canAbort(outer) ? AbortSignal.any([outer, own]) : own;
    return abortableIterator(() => source.open(either), either);
  }, mayEnd(source.traits));
}

/** Runs `work`, but rejects as soon as the signal is aborted, even if a callback ignores it. */
export function cancellable<R>(
  given: unknown,
  work: (signal: AbortSignal) => Promise<R>,
): Promise<R> {
  if (given === undefined) return work(neverAbortedSignal());
  const signal = checkSignal(given);
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const stopListening = onAbort(signal, reject);
    work(signal).finally(stopListening).then(resolve, reject);
  });
}

/** Takes the signal off the end of a list that has at most `arity` other arguments. */
export function splitSignal(args: unknown[], arity: number): [unknown[], AbortSignal?] {
  const last = args.at(-1);
  const hasSignal = last instanceof AbortSignal || (args.length > arity && last !== undefined);
  return hasSignal ? [args.slice(0, -1), checkSignal(last)] : [args];
}
