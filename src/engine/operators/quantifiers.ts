// The operators that answer true or false, and stop as soon as they know.
import { equalityOf } from '../collections/equality.ts';
import { sourceOf } from '../core/adapters.ts';
import { checkFunction, optionalFunction } from '../core/checks.ts';
import { closeBoth, type Cursor, endOfSequence } from '../core/cursor.ts';
import type { Fold } from '../core/fold.ts';
import type { Source } from '../core/source.ts';

export function any(predicate: unknown): Fold<boolean> {
  let isFound = false;
  return {
    acceptsInfinite: true,
    predicate: optionalFunction(predicate, 'predicate'),
    add() {
      isFound = true;
      return true;
    },
    result: () => isFound,
  };
}

export function all(predicate: unknown): Fold<boolean> {
  let hasFailed = false;
  return {
    acceptsInfinite: true,
    selector: checkFunction(predicate, 'predicate'),
    add(passes) {
      hasFailed = !passes;
      return hasFailed;
    },
    result: () => !hasFailed,
  };
}

export function contains(value: unknown, comparer: unknown): Fold<boolean> {
  const equality = equalityOf(comparer);
  let isFound = false;
  return {
    acceptsInfinite: true,
    add(item) {
      isFound = Boolean(equality.equals(item, value));
      return isFound;
    },
    result: () => isFound,
  };
}

export function sequenceEqual(first: Source, other: unknown, comparer: unknown): boolean {
  const second = sourceOf(other, 'second');
  const equality = equalityOf(comparer);
  const left = first.open();
  let right: Cursor | undefined;
  try {
    for (;;) {
      const a = left.next();
      // Opening can run a sort or a grouping, which .NET does only after the first read of `first`.
      right ??= second.open();
      const b = right.next();
      if (a === endOfSequence || b === endOfSequence) return a === b;
      if (!equality.equals(a, b)) return false;
    }
  } finally {
    closeBoth(right, left);
  }
}
