export const endOfSequence: unique symbol = Symbol('end of sequence');

/**
 * One pass over a source. Unlike an iterator, it allocates no result object for each element.
 * Whoever opens a cursor closes it, however the pass ends, and never calls `next` after the end.
 */
export interface Cursor<T = unknown> {
  readonly next: () => T | typeof endOfSequence;
  readonly close: () => void;
}

/** The `close` of a cursor that holds no resource. */
export function closeNothing(): void {}

/** Closes `outer` even if closing `inner` throws. */
export function closeBoth(inner: Cursor | undefined, outer: Cursor): void {
  try {
    inner?.close();
  } finally {
    outer.close();
  }
}

export function iteratorCursor<T>(iterator: Iterator<T>): Cursor<T> {
  let isDone = false;
  return {
    next() {
      const step = iterator.next();
      if (!step.done) return step.value;
      isDone = true;
      return endOfSequence;
    },
    close() {
      if (isDone) return;
      isDone = true;
      iterator.return?.();
    },
  };
}
