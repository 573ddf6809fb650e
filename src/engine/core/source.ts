import { type Cursor, endOfSequence } from './cursor.ts';
import type { Traits } from './traits.ts';

/** How a source was made, for the operators that can take a shortcut if they know. */
export type Plan =
  /** A collection or a range: its count is exact, and asking for it runs no code of the user's. */
  | { kind: 'counted' }
  | { kind: 'concat'; first: Source; second: Source }
  /** A `selectMany` or a join, which can fill an array without a cursor. */
  | { kind: 'flattened'; toArray(): unknown[] }
  /** A sort, which can find a part of its result without ordering the rest. */
  | {
      kind: 'sorted';
      toArray(): unknown[];
      slice(start: number, end: number): Source;
      /** An array that ends with the sort's last element. It may leave out the earlier ones. */
      last(): unknown[];
    };

/** Gives the number of elements, if it is known without reading them. */
export type Count = () => number | undefined;

const unknownCount: Count = () => undefined;

/**
 * What operators take and return: a sequence without LINQ's methods. Call `open` and `count` on the
 * source, never detached from it: in an `ArraySource` they are methods.
 */
export class Source<T = unknown> implements Iterable<T> {
  readonly open: () => Cursor<T>;
  readonly traits: Traits;
  readonly count: Count;
  readonly plan: Plan | undefined;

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
