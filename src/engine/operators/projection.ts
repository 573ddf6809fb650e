import { sourceOf } from '../core/adapters.ts';
import { type Callback, checkFunction } from '../core/checks.ts';
import { closeBoth, type Cursor, endOfSequence } from '../core/cursor.ts';
import { Source } from '../core/source.ts';
import { shorterOf } from '../core/traits.ts';
import { tryFuseSelect } from '../fast-paths/array-fusion.ts';

export const identity: Callback = item => item;

/** The selector of `index`. */
export const withIndex: Callback = (item, index) => [index, item];

export const toPair: Callback = (first, second) => [first, second];

/** Adds an element of a `zip`'s third sequence to the pair from its first two. */
export const toTriple: Callback = (pair, third) => [...(pair as unknown[]), third];

function selectCursor(input: Cursor, selector: Callback): Cursor {
  let index = 0;
  return {
    next() {
      const item = input.next();
      return item === endOfSequence ? endOfSequence : selector(item, index++);
    },
    close: input.close,
  };
}

export function select(source: Source, callback: unknown): Source {
  const selector = checkFunction(callback, 'selector');
  return (
    tryFuseSelect(source, selector) ??
    new Source(
      () => selectCursor(source.open(), selector),
      source.traits,
      () => source.count(),
    )
  );
}

function zipCursor(left: Cursor, second: Source, combine: Callback): Cursor {
  let right: Cursor | undefined;
  return {
    next() {
      const a = left.next();
      if (a === endOfSequence) return endOfSequence;
      right ??= second.open();
      const b = right.next();
      return b === endOfSequence ? endOfSequence : combine(a, b);
    },
    close: () => closeBoth(right, left),
  };
}

function zipTwo(first: Source, second: Source, combine: Callback): Source {
  return new Source(
    () => zipCursor(first.open(), second, combine),
    shorterOf(first.traits, second.traits),
  );
}

/** `third` is a result selector or a third sequence. */
export function zip(first: Source, second: unknown, third?: unknown): Source {
  const other = sourceOf(second, 'second');
  if (typeof third === 'function') return zipTwo(first, other, third as Callback);
  const pairs = zipTwo(first, other, toPair);
  return third === undefined ? pairs : zipTwo(pairs, sourceOf(third, 'third'), toTriple);
}
