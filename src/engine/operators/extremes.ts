// min and max, and their relatives.
import { comparisonOf } from '../collections/comparison.ts';
import { checkBuffer } from '../core/buffer-limit.ts';
import { checkFunction, isObject, optionalFunction } from '../core/checks.ts';
import { noElements } from '../core/failures.ts';
import type { Fold } from '../core/fold.ts';

export const least = -1;
export const greatest = 1;
type Direction = typeof least | typeof greatest;

/** Positive if `key` is more extreme than `best`, and 0 for a tie. A null key loses to any other. */
function rankingOf(
  direction: Direction,
  comparer: unknown,
): (key: unknown, best: unknown) => number {
  const compare = comparisonOf(comparer);
  return (key, best) => {
    if (key == null) return best == null ? 0 : -1;
    return best == null ? 1 : direction * compare(key, best);
  };
}

/** `min` and `max`, whose arguments are `(comparer)` or `(selector?, comparer?)`. */
export function extreme(direction: Direction, first?: unknown, second?: unknown): Fold {
  const selector = isObject(first) ? undefined : optionalFunction(first, 'selector');
  const rank = rankingOf(direction, isObject(first) ? first : second);
  let best: unknown;
  let isEmpty = true;
  return {
    selector,
    add(value) {
      isEmpty = false;
      if (rank(value, best) > 0) best = value;
    },
    result() {
      if (isEmpty) throw noElements();
      return best;
    },
  };
}

/** `minBy` and `maxBy`. */
export function extremeBy(direction: Direction, keySelector?: unknown, comparer?: unknown): Fold {
  const selector = checkFunction(keySelector, 'keySelector');
  const rank = rankingOf(direction, comparer);
  let best: { key: unknown; element: unknown } | undefined;
  return {
    selector,
    add(key, element) {
      if (!best || rank(key, best.key) > 0) best = { key, element };
    },
    result: () => best?.element,
  };
}

/** `minByWithTies` and `maxByWithTies`. */
export function extremesBy(direction: Direction, keySelector?: unknown, comparer?: unknown): Fold {
  const selector = checkFunction(keySelector, 'keySelector');
  const rank = rankingOf(direction, comparer);
  let bestKey: unknown;
  let elements: unknown[] = [];
  return {
    selector,
    add(key, element) {
      const order = rank(key, bestKey);
      if (order > 0) {
        bestKey = key;
        elements = [element];
      } else if (order === 0) {
        elements.push(element);
        checkBuffer(elements.length);
      }
    },
    result: () => elements,
  };
}
