import { AsyncSource } from '../../../../engine/host.ts';
import type { Listener } from './probes.ts';

/** Returns each step's own promise, not one chained to it, so that no step takes a microtask more. */
function probeAsyncIterator(
  iterator: AsyncIterator<unknown>,
  listener: Listener,
): AsyncIterableIterator<unknown> {
  const onStep = ({ done, value }: IteratorResult<unknown>): void => {
    if (!done) return listener.gave(value);
    listener.ended();
    listener.closed?.();
  };
  const onError = (error: unknown): void => {
    listener.threw(error);
    listener.closed?.();
  };
  return {
    next() {
      listener.asked();
      const step = iterator.next();
      step.then(onStep, onError);
      return step;
    },
    return(value) {
      listener.closed?.();
      return iterator.return?.(value) ?? Promise.resolve({ done: true, value });
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

export function probeAsync(source: AsyncSource, listener: Listener): AsyncSource {
  return new AsyncSource(
    signal => probeAsyncIterator(source.open(signal), listener),
    source.traits,
  );
}
