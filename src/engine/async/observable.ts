import { checkBuffer } from '../core/buffer-limit.ts';
import { hasMethod } from '../core/checks.ts';
import { badArgument } from '../core/failures.ts';
import { noTraits } from '../core/traits.ts';
import { abortableSource } from './adapters.ts';
import { done } from './cancellation.ts';
import type { AsyncSource } from './source.ts';
import type { Observable, Subscribable, Subscription } from './types.ts';

function subscribe(source: Subscribable<unknown>): AsyncIterator<unknown> {
  // A queue made of two stacks, because `shift` is slow on a long array.
  let arrived: unknown[] = [];
  let ready: unknown[] = [];
  let ending: { error: unknown } | 'complete' | undefined;
  let wake: (() => void) | undefined;
  const end = (how: typeof ending): void => {
    ending ??= how;
    wake?.();
  };
  const nextEvent = (): Promise<void> =>
    new Promise(resolve => {
      wake = resolve;
    });
  const subscription = source.subscribe({
    next(value) {
      if (ending) return;
      try {
        checkBuffer(arrived.length + ready.length + 1);
        arrived.push(value);
        wake?.();
      } catch (error) {
        end({ error });
      }
    },
    error: error => end({ error }),
    complete: () => end('complete'),
  });
  let isSubscribed = true;
  const close = async (): Promise<IteratorResult<unknown>> => {
    end('complete');
    if (isSubscribed) {
      isSubscribed = false;
      if (typeof subscription === 'function') subscription();
      else (subscription as Partial<Subscription> | undefined)?.unsubscribe?.();
    }
    return done;
  };
  return {
    async next() {
      while (ready.length === 0) {
        if (arrived.length > 0) [ready, arrived] = [arrived.reverse(), ready];
        else if (ending === 'complete') return close();
        else if (ending) throw ending.error;
        else await nextEvent();
      }
      return { done: false, value: await ready.pop() };
    },
    return: close,
  };
}

export function observe(source: Subscribable<unknown>): AsyncSource {
  if (!hasMethod(source, 'subscribe')) {
    throw badArgument(source, 'source', 'an object with a subscribe method');
  }
  return abortableSource(() => subscribe(source), noTraits);
}

export function toObservable(source: AsyncSource): Observable<unknown> {
  const observable: Observable<unknown> = {
    subscribe(given) {
      if (given == null) throw badArgument(given, 'observer', 'a function, or { next(value) }');
      const observer = typeof given === 'function' ? { next: given } : given;
      const controller = new AbortController();
      const { signal } = controller;
      void (async () => {
        try {
          for await (const item of source.open(signal)) {
            signal.throwIfAborted();
            observer.next?.(item);
          }
        } catch (error) {
          if (signal.aborted) return;
          // An error that nobody observes is reported as an unhandled rejection, not lost.
          if (!observer.error) throw error;
          return observer.error(error);
        }
        if (!signal.aborted) observer.complete?.();
      })();
      return { unsubscribe: () => controller.abort() };
    },
  };
  const interop = (Symbol as { observable?: symbol }).observable ?? '@@observable';
  return Object.assign(observable, { [interop]: () => observable });
}
