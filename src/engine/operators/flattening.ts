import { sourceOf } from '../core/adapters.ts';
import { type Callback, checkFunction, optionalFunction } from '../core/checks.ts';
import { closeBoth, type Cursor, endOfSequence } from '../core/cursor.ts';
import { collectionModified } from '../core/failures.ts';
import { Source } from '../core/source.ts';
import type { Traits } from '../core/traits.ts';
import { flattenedPlan } from '../fast-paths/flatten-to-array.ts';

function flatCursor(outer: Cursor, selector: Callback, resultSelector?: Callback): Cursor {
  let item: unknown;
  let outerIndex = 0;
  // Inner arrays are read by index. Opening a cursor for each makes a query take 1.4× as long.
  let array: readonly unknown[] = [];
  let length = 0;
  let index = 0;
  // Any other inner sequence is read through its cursor.
  let inner: Cursor | undefined;

  const resultOf = (part: unknown): unknown =>
    resultSelector === undefined ? part : resultSelector(item, part);

  return {
    next() {
      for (;;) {
        if (inner === undefined) {
          if (array.length !== length) throw collectionModified();
          if (index < length) return resultOf(array[index++]);
        } else {
          const part = inner.next();
          if (part !== endOfSequence) return resultOf(part);
          inner.close();
          inner = undefined;
        }

        item = outer.next();
        if (item === endOfSequence) return endOfSequence;
        const parts = selector(item, outerIndex++);
        if (Array.isArray(parts)) {
          array = parts;
          length = parts.length;
          index = 0;
        } else if (parts === endOfSequence) {
          return endOfSequence;
        } else {
          inner = sourceOf(parts, 'selector result').open();
        }
      }
    },
    close: () => closeBoth(inner, outer),
  };
}

/**
 * What `selectMany` and the joins share. Each pass calls `createSelector` for the function that gives
 * an outer element's inner sequence. That function may return `endOfSequence` to end the pass.
 */
export function flatten(
  outer: Source,
  createSelector: () => Callback,
  resultSelector: Callback | undefined,
  traits: Traits,
): Source {
  const open = (): Cursor => flatCursor(outer.open(), createSelector(), resultSelector);
  return new Source(open, traits, undefined, flattenedPlan(outer, createSelector, resultSelector));
}

export function selectManyArguments([selector, resultSelector]: unknown[]): [
  selector: Callback,
  resultSelector?: Callback,
] {
  return [
    checkFunction(selector, resultSelector ? 'collectionSelector' : 'selector'),
    optionalFunction(resultSelector, 'resultSelector'),
  ];
}

export function selectMany(source: Source, args: unknown[]): Source {
  const [selector, resultSelector] = selectManyArguments(args);
  return flatten(source, () => selector, resultSelector, source.traits);
}
