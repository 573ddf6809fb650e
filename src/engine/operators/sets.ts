import { equals } from '../collections/equality.ts';
import { HashTable } from '../collections/hash-table.ts';
import { needsHashing } from '../collections/key-map.ts';
import { sourceOf } from '../core/adapters.ts';
import { checkBuffer } from '../core/buffer-limit.ts';
import { checkEquality, checkFunction, type Equality } from '../core/checks.ts';
import { feed, type Fold, run } from '../core/fold.ts';
import { Source } from '../core/source.ts';
import { mayEnd } from '../core/traits.ts';
import { append } from './concatenation.ts';
import { all } from './elements.ts';
import { where } from './filtering.ts';
import { zip } from './projection.ts';

/** Decides whether to yield an element with this key, once for each key. */
export type Admit = (key: unknown) => boolean;

/** Which elements a set operator keeps: those whose key is in the second sequence, or is not. */
export type Keep = 'present' | 'absent';

export const identity = (item: unknown): unknown => item;

const present = (): true => true;

/** Reads the second sequence of a set operator, and gives the test for the first. */
export function sieve(keep: Keep, equality: Equality): Fold<Admit> {
  const primitives = new Set<unknown>();
  const hashed = new HashTable<true>(equality);
  let size = 0;
  const add: Admit = key => {
    const before = size;
    if (needsHashing(key, equality)) hashed.get(key, present);
    else primitives.add(key ?? null);
    size = primitives.size + hashed.size;
    checkBuffer(size);
    return size > before;
  };
  const remove: Admit = key =>
    needsHashing(key, equality) ? hashed.delete(key) : primitives.delete(key ?? null);
  return { add: key => void add(key), result: () => (keep === 'absent' ? add : remove) };
}

/** Every set operator: reads all of `second` into a set, then streams `source` past it. */
export function sift(
  source: Source,
  second: unknown,
  keep: Keep,
  selector: unknown,
  comparer: unknown,
): Source {
  const others = sourceOf(second, 'second');
  const keySelector = checkFunction(selector, 'keySelector');
  const equality = checkEquality(comparer);
  const start = (): Admit => {
    const admit = run(others, sieve(keep, equality));
    return item => admit(keySelector(item));
  };
  return new Source(
    () => where(source, start()).open(),
    source.traits | mayEnd(others.traits),
    undefined,
    {
      kind: 'push',
      feed(sink) {
        const admit = start();
        return feed(source, item => admit(item) && sink(item, item));
      },
    },
  );
}

export function distinctBy(source: Source, selector: unknown, comparer: unknown): Source {
  return sift(source, [], 'absent', selector, comparer);
}

/** Appended to both sides of `sequenceEqual`, so that zipping them shows if one ends first. */
export const FINISH = Symbol();

/** Checks the zipped pairs of two sequences that end with `FINISH`. */
export function pairsEqual(comparer: unknown): Fold<boolean> {
  const equality = checkEquality(comparer) ?? { equals };
  return all(([a, b]: unknown[]) =>
    a === FINISH || b === FINISH ? a === b : equality.equals(a, b),
  );
}

export function sequenceEqual(first: Source, other: unknown, comparer: unknown): boolean {
  const second = sourceOf(other, 'second');
  return run(zip(append(first, FINISH), append(second, FINISH)), pairsEqual(comparer));
}
