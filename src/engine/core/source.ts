import type { Callback } from './checks.ts';
import type { Traits } from './traits.ts';

export const END: unique symbol = Symbol();
export type End = typeof END;

/**
 * One pass over a source. Unlike an iterator it allocates nothing for an element. Whoever opens a
 * cursor closes it, however the pass ends, and does not call `next` again after `END`.
 */
export interface Cursor<T = unknown> {
  readonly next: () => T | End;
  readonly close: () => void;
}

/** Takes an element twice, as a fold's `add` does. Returns true once it needs no more. */
export type Sink = (value: unknown, element: unknown) => unknown;

/** How a source was made, where a later operator can do better for knowing it. */
export type Plan =
  /** An array, perhaps filtered and then projected: a fold reads it in one loop. */
  | { kind: 'scan'; items: readonly unknown[]; predicate?: Callback; selector?: Callback }
  /** It can hand its elements to a fold by itself, which spares a cursor's call for each. */
  | { kind: 'push'; feed(sink: Sink): boolean }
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

/** What operators take and return: a sequence without the methods. */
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

/** The count of a sequence whose length follows from that of `source`. */
export function countFrom(source: Source, derive: (count: number) => number): Count {
  return () => {
    const count = source.count();
    return count === undefined ? undefined : derive(count);
  };
}

/** The array behind a source that is nothing more than that array. */
export function arrayOf({ plan }: Source): readonly unknown[] | undefined {
  return plan?.kind === 'scan' && !plan.predicate && !plan.selector ? plan.items : undefined;
}

/** A source that `build` makes anew for every pass, so that each has its own state. */
export function defer<T>(build: () => Source<T>, traits: Traits, count?: Count): Source<T> {
  return new Source(() => build().open(), traits, count);
}

function* iterate<T>(source: Source<T>): Generator<T, undefined> {
  const { next, close } = source.open();
  try {
    for (let item = next(); item !== END; item = next()) yield item;
  } finally {
    close();
  }
}
