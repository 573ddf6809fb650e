import { defaultEquality } from '../collections/equality.ts';
import { KeyMap } from '../collections/key-map.ts';
import { EMPTY, sourceOf } from '../core/adapters.ts';
import { checkEquality, checkFunction, type Equality } from '../core/checks.ts';
import { type Fold, run } from '../core/fold.ts';
import { defer, END, type Source } from '../core/source.ts';
import { mayEnd } from '../core/traits.ts';
import { where } from './filtering.ts';

export type KeySet = KeyMap<true>;

/** Decides whether to yield an element, and changes the set so that it will not be yielded again. */
export type Admit = (keys: KeySet, key: unknown) => boolean;

export const ifAbsent: Admit = (keys, key) => keys.add(key);
export const ifPresent: Admit = (keys, key) => keys.delete(key);

export const identity = (item: unknown): unknown => item;

export function keySet(equality: Equality): Fold<KeySet> {
  const keys: KeySet = new KeyMap(equality);
  return { add: key => void keys.add(key), result: () => keys };
}

/** Every set operator: reads all of `second` into a set, then streams `source` past it. */
export function sift(
  source: Source,
  second: unknown,
  admit: Admit,
  selector: unknown,
  comparer: unknown,
): Source {
  const others = sourceOf(second, 'second');
  const keySelector = checkFunction(selector, 'keySelector');
  const equality = checkEquality(comparer);
  return defer(
    () => {
      const keys = run(others, keySet(equality));
      return where(source, (item: unknown) => admit(keys, keySelector(item)));
    },
    source.traits | mayEnd(others.traits),
  );
}

export function distinctBy(source: Source, keySelector: unknown, comparer: unknown): Source {
  return sift(source, EMPTY, ifAbsent, keySelector, comparer);
}

export function sequenceEqual(first: Source, other: unknown, comparer: unknown): boolean {
  const second = sourceOf(other, 'second');
  const equality = checkEquality(comparer) ?? defaultEquality;
  const cursor = second.open();
  try {
    for (const item of first) {
      const partner = cursor.next();
      if (partner === END || !equality.equals(item, partner)) return false;
    }
    return cursor.next() === END;
  } finally {
    cursor.close();
  }
}
