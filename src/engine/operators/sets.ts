import { equals, isComposite } from '../collections/equality.ts';
import { keyIndex } from '../collections/key-index.ts';
import { sourceOf } from '../core/adapters.ts';
import { checkBuffer } from '../core/buffer-limit.ts';
import { type Callback, checkEquality, checkFunction, type Equality } from '../core/checks.ts';
import { pushTo, type Fold, run, sinkOf } from '../core/fold.ts';
import { identity } from '../core/scan-loop.ts';
import { Source } from '../core/source.ts';
import { mayEnd } from '../core/traits.ts';
import { concat } from './concatenation.ts';
import { all } from './elements.ts';
import { where } from './filtering.ts';
import { zip } from './projection.ts';

/** Decides whether to yield an element with this key, once for each key. */
export type Admit = (key: unknown) => boolean;

/** Which elements a set operator keeps: those whose key is in the second sequence, or is not. */
export type Keep = 'present' | 'absent';

/** Reads the second sequence of a set operator, and gives the test for the first. */
export function sieve(keep: Keep, equality: Equality): Fold<Admit> {
  const { idOf } = keyIndex(equality);
  const seen = new Set<unknown>();
  /** A native set compares by reference, so in it one token stands for all keys that are equal. */
  const tokens: object[] = [];
  const tokenOf = (key: unknown, adds?: boolean): unknown =>
    equality || isComposite(key) ? (tokens[idOf(key, adds)] ??= {}) : (key ?? null);
  const add: Admit = key => {
    // The test for a string spares it a call, which is a tenth of the time of `distinct`.
    const token = typeof key === 'string' && !equality ? key : tokenOf(key, true);
    if (seen.has(token)) return false;
    checkBuffer(seen.add(token).size);
    return true;
  };
  const remove: Admit = key => seen.delete(tokenOf(key));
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
  const start = (): Callback => {
    const admit = run(others, sieve(keep, equality));
    return keySelector === identity ? admit : item => admit(keySelector(item));
  };
  const traits = source.traits | mayEnd(others.traits);
  return new Source(() => where(source, start()).open(), traits, undefined, {
    kind: 'push',
    pushTo: consumer => pushTo(source, { predicate: start(), add: sinkOf(consumer) }),
  });
}

/** Appended to both sides of `sequenceEqual`, so that zipping them shows if one ends first. */
export const finish = Symbol();

/** Checks the zipped pairs of two sequences that end with `finish`. */
export function pairsEqual(comparer: unknown): Fold<boolean> {
  const equality = checkEquality(comparer) ?? { equals };
  return all(([a, b]: unknown[]) =>
    a === finish || b === finish ? a === b : equality.equals(a, b),
  );
}

export function sequenceEqual(first: Source, other: unknown, comparer: unknown): boolean {
  const second = sourceOf(other, 'second');
  return run(zip(concat(first, [finish]), concat(second, [finish])), pairsEqual(comparer));
}
