// Fills an array from a `selectMany` or a join with two nested loops, in place of a cursor call and
// a fold call for each element.
// Without it, `selectMany` over short arrays takes 1.6× as long.
import { sourceOf } from '../core/adapters.ts';
import type { Callback } from '../core/checks.ts';
import { endOfSequence } from '../core/cursor.ts';
import { collectionModified } from '../core/failures.ts';
import { consume } from '../core/fold.ts';
import type { Plan, Source } from '../core/source.ts';
import { arrayBuilder } from './array-builder.ts';

/** The arguments are those of `flatten`. */
export function flattenedPlan(
  outer: Source,
  createSelector: () => Callback,
  resultSelector: Callback | undefined,
): Plan | undefined {
  return {
    kind: 'flattened',
    toArray: () => flattenToArray(outer, createSelector(), resultSelector),
  };
}

function flattenToArray(outer: Source, selector: Callback, resultSelector?: Callback): unknown[] {
  const { push, toArray } = arrayBuilder();

  function pushArray(item: unknown, parts: readonly unknown[]): void {
    const { length } = parts;
    for (let index = 0; index < length; index++) {
      push(resultSelector === undefined ? parts[index] : resultSelector(item, parts[index]));
      if (parts.length !== length) throw collectionModified();
    }
  }

  function pushSequence(item: unknown, parts: unknown): void {
    consume(sourceOf(parts, 'selector result'), {
      add: part => push(resultSelector === undefined ? part : resultSelector(item, part)),
    });
  }

  let outerIndex = 0;
  consume(outer, {
    add(item) {
      const parts = selector(item, outerIndex++);
      if (Array.isArray(parts)) pushArray(item, parts);
      else if (parts === endOfSequence) return true;
      else pushSequence(item, parts);
      return false;
    },
  });
  return toArray();
}
