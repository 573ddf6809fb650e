import { sourceOf } from '../core/adapters.ts';
import { type Callback, checkFunction } from '../core/checks.ts';
import { ArraySource } from '../core/array-source.ts';
import { type Cursor, endOfSequence, Source } from '../core/source.ts';
import { shorterOf } from '../core/traits.ts';

/** `selector` may return `endOfSequence` to stop early. */
export function selectCursor(input: Cursor, selector: Callback): Cursor {
  let index = 0;
  return {
    next() {
      const item = input.next();
      return item === endOfSequence ? endOfSequence : selector(item, index++);
    },
    close: input.close,
  };
}

export function closeBoth(inner: Cursor | undefined, outer: Cursor): void {
  try {
    inner?.close();
  } finally {
    outer.close();
  }
}

export function select(source: Source, callback: unknown): Source {
  const selector = checkFunction(callback, 'selector');
  return source instanceof ArraySource && !source.select
    ? new ArraySource(source.items, source.where, selector)
    : projected(source, selector);
}

function projected(source: Source, selector: Callback): Source {
  return new Source(
    () => selectCursor(source.open(), selector),
    source.traits,
    () => source.count(),
  );
}

/** The selector of `index`. */
export const withIndex: Callback = (item, index) => [index, item];

export const tuple: Callback = (first, second) => [first, second];

function zipCursor(first: Cursor, second: Source, combine: Callback): Cursor {
  let others: Cursor | undefined;
  const { next } = selectCursor(first, item => {
    const other = (others ??= second.open()).next();
    return other === endOfSequence ? endOfSequence : combine(item, other);
  });
  return { next, close: () => closeBoth(others, first) };
}

function zipTwo(first: Source, second: Source, combine: Callback): Source {
  return new Source(
    () => zipCursor(first.open(), second, combine),
    shorterOf(first.traits, second.traits),
  );
}

/** Extends a pair from the first two sequences of a `zip` to a triple. */
export const triple: Callback = (pair, third) => [...(pair as unknown[]), third];

export function zip(first: Source, second: unknown, third?: unknown): Source {
  const other = sourceOf(second, 'second');
  if (typeof third === 'function') return zipTwo(first, other, third as Callback);
  const pairs = zipTwo(first, other, tuple);
  return third === undefined ? pairs : zipTwo(pairs, sourceOf(third, 'third'), triple);
}
