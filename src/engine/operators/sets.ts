import { type KeySet, keySet } from '../collections/key-set.ts';
import { sourceOf } from '../core/adapters.ts';
import { type Callback, checkEquality, checkFunction, type Equality } from '../core/checks.ts';
import { type Cursor, endOfSequence } from '../core/cursor.ts';
import { type Fold, run } from '../core/fold.ts';
import { Source } from '../core/source.ts';
import { longerOf, mayEnd } from '../core/traits.ts';
import { concat } from './concatenation.ts';

/**
 * As in .NET, a set operator reads its second sequence into a set, and then tests each key of the
 * first. `except` keeps those that it can add to the set, and `intersect` those that it can delete.
 * Either way, a key passes only once.
 */
export type SetTest = keyof KeySet;

export function toKeySet(equality: Equality): Fold<KeySet> {
  const set = keySet(equality);
  return {
    add(key) {
      set.add(key);
    },
    result: () => set,
  };
}

function keyFilterCursor(input: Cursor, keySelector: Callback, passes: KeySet[SetTest]): Cursor {
  return {
    next() {
      for (;;) {
        const item = input.next();
        if (item === endOfSequence || passes(keySelector(item))) return item;
      }
    },
    close: input.close,
  };
}

function filterBySet(
  source: Source,
  other: unknown,
  test: SetTest,
  key: unknown,
  comparer: unknown,
): Source {
  const second = sourceOf(other, 'second');
  const keySelector = checkFunction(key, 'keySelector');
  const equality = checkEquality(comparer);
  const open = (): Cursor => {
    const set = run(second, toKeySet(equality));
    return keyFilterCursor(source.open(), keySelector, set[test]);
  };
  return new Source(open, longerOf(source.traits, mayEnd(second.traits)));
}

export function exceptBy(source: Source, second: unknown, key: unknown, comparer: unknown): Source {
  return filterBySet(source, second, 'add', key, comparer);
}

export function intersectBy(
  source: Source,
  second: unknown,
  key: unknown,
  comparer: unknown,
): Source {
  return filterBySet(source, second, 'delete', key, comparer);
}

export function distinctBy(source: Source, key: unknown, comparer: unknown): Source {
  return exceptBy(source, [], key, comparer);
}

export function unionBy(source: Source, second: unknown, key: unknown, comparer: unknown): Source {
  return distinctBy(concat(source, second), key, comparer);
}
