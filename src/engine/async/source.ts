import type { Traits } from '../core/traits.ts';

/** What async operators take and return. `open` reads nothing until it is asked for an element. */
export class AsyncSource implements AsyncIterable<unknown> {
  readonly open: (signal: AbortSignal) => AsyncIterableIterator<unknown>;
  readonly traits: Traits;
  /** The two parts of a concatenation, so that a long chain of them can be read in one loop. */
  readonly parts: readonly [AsyncSource, AsyncSource] | undefined;

  constructor(open: AsyncSource['open'], traits: Traits, parts?: AsyncSource['parts']) {
    this.open = open;
    this.traits = traits;
    this.parts = parts;
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<unknown> {
    return this.open(neverAbortedSignal());
  }
}

const neverAbortedSignals = new WeakSet<AbortSignal>();

/** The signal of a run that was given none. It is new each time: callbacks may leave listeners on it. */
export function neverAbortedSignal(): AbortSignal {
  const { signal } = new AbortController();
  neverAbortedSignals.add(signal);
  return signal;
}

export function canAbort(signal: AbortSignal): boolean {
  return !neverAbortedSignals.has(signal);
}

/** Operators await only real promises, because each `await` costs a turn of the microtask queue. */
export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && typeof (value as PromiseLike<unknown>)?.then === 'function';
}

/** Calls `next` with a value: at once, or when it resolves if it is a promise. */
export function andThen(value: unknown, next: (value: unknown) => unknown): unknown {
  return isPromise(value) ? value.then(next) : next(value);
}

/** A source that calls `build` at the start of each pass, so that each pass has its own state. */
export function defer(
  build: (signal: AbortSignal) => AsyncSource | Promise<AsyncSource>,
  traits: Traits,
): AsyncSource {
  return new AsyncSource(async function* (signal) {
    yield* (await build(signal)).open(signal);
  }, traits);
}
