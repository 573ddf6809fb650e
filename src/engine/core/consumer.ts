import type { Callback } from './checks.ts';
import { type Cursor, endOfSequence } from './cursor.ts';

/**
 * Receives the elements of a pass. It lists the user's callbacks but does not call them: the loop
 * that reads the source does. So one consumer serves both the sync loop and the async one, which
 * awaits each callback.
 */
export interface Consumer {
  /** Chooses the elements that reach `add`. */
  readonly predicate?: Callback;
  /** Makes the first argument of `add`, which is otherwise the element. */
  readonly selector?: Callback;
  /** Makes the second argument of `add`, which is otherwise the element. */
  readonly elementSelector?: Callback;
  /** Returns true to end the pass. The async loop also accepts a promise, and awaits it. */
  readonly add: (value: unknown, element: unknown) => unknown;
}

/** Reads a cursor until it ends or the consumer stops it, and closes it. */
export function consumeCursor(cursor: Cursor, consumer: Consumer): void {
  const { predicate, selector, elementSelector, add } = consumer;
  try {
    for (let item = cursor.next(); item !== endOfSequence; item = cursor.next()) {
      if (predicate !== undefined && !predicate(item)) continue;
      const value = selector === undefined ? item : selector(item);
      const element = elementSelector === undefined ? item : elementSelector(item);
      if (add(value, element) === true) return;
    }
  } finally {
    cursor.close();
  }
}
