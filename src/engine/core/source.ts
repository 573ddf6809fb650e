import type { Callback } from './checks.ts';
import type { Traits } from './traits.ts';

export const endOfSequence: unique symbol = Symbol();
export type End = typeof endOfSequence;

/**
 * One pass over a source. Unlike an iterator it allocates nothing for an element. Whoever opens a
 * cursor closes it, however the pass ends, and does not call `next` again after `endOfSequence`.
 */
export interface Cursor<T = unknown> {
  readonly next: () => T | End;
  readonly close: () => void;
}

export function closeNothing(): void {}

/** Takes an element twice, or what a consumer has selected of it. Returns true to end the pass. */
export type Sink = (value: unknown, element: unknown) => unknown;

/** Takes in the elements of a pass. */
export interface Consumer {
  /** Which elements reach `add`. */
  readonly predicate?: Callback;
  /** Makes the first argument of `add`; by default that is the element. */
  readonly selector?: Callback;
  /** Makes the second argument of `add`; by default that is the element. */
  readonly elementSelector?: Callback;
  readonly add: Sink;
}

/** How a source was made, where a later operator can do better for knowing it. */
export type Plan =
  /** It can hand its elements to a fold by itself, which spares a cursor's call for each. */
  | { kind: 'push'; pushTo(consumer: Consumer): void }
  /** A collection or a range: its count is exact and runs none of the user's code. */
  | { kind: 'counted' }
  | { kind: 'concat'; first: Source; second: Source }
  /** A sort, which can find a part of its result without ordering the rest. `last` ends as it does. */
  | {
      kind: 'sorted';
      toArray(): unknown[];
      slice(start: number, end: number): Source;
      last(): unknown[];
    };

export type Count = () => number | undefined;

const unknownCount: Count = () => undefined;

/**
 * What operators take and return: a sequence without the methods. An `ArraySource` is one too, and its
 * `open` and `count` need their `this`.
 */
export class Source<T = unknown> implements Iterable<T> {
  // Declared only: a field that is defined and then assigned doubles the cost of a short query.
  declare readonly open: () => Cursor<T>;
  declare readonly traits: Traits;
  /** The number of elements, if it is known without reading them. */
  declare readonly count: Count;
  declare readonly plan: Plan | undefined;

  constructor(open: () => Cursor<T>, traits: Traits, count = unknownCount, plan?: Plan) {
    this.open = open;
    this.traits = traits;
    this.count = count;
    this.plan = plan;
  }

  [Symbol.iterator](): IterableIterator<T> {
    return iterate(this);
  }
}

export function* iterate<T>(source: Source<T>): Generator<T, undefined> {
  const { next, close } = source.open();
  try {
    for (let item = next(); item !== endOfSequence; item = next()) yield item;
  } finally {
    close();
  }
}
