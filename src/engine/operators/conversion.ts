import { checkEquality, checkFunction, selectorAndEquality } from '../core/checks.ts';
import { classes } from '../core/classes.ts';
import { badArgument, duplicateKey } from '../core/failures.ts';
import type { Fold } from '../core/fold.ts';
import { groupings } from './grouping.ts';

function partOfPair(index: 0 | 1): (pair: unknown) => unknown {
  return pair => {
    if (Array.isArray(pair)) return pair[index];
    throw badArgument(undefined, 'keySelector', 'a key selector, or elements that are pairs');
  };
}

export function toDictionary(...args: unknown[]): Fold {
  const [first] = args;
  const takesPairs = args[1] === undefined && first !== null && typeof first !== 'function';
  const [key, ...rest] = takesPairs ? [partOfPair(0), partOfPair(1), first] : args;
  const selector = checkFunction(key, 'keySelector');
  const [elementSelector, equality] = selectorAndEquality(rest, 'elementSelector');
  const dictionary = new classes.Dictionary([], equality);
  return {
    selector,
    elementSelector,
    add(key, element) {
      const { size } = dictionary;
      if (dictionary.set(key, element).size === size) throw duplicateKey(key);
    },
    result: () => dictionary,
  };
}

export function toHashSet(comparer: unknown): Fold {
  const set = new classes.HashSet([], checkEquality(comparer));
  return { add: item => void set.add(item), result: () => set };
}

export function toLookup(key?: unknown, ...rest: unknown[]): Fold {
  const keySelector = checkFunction(key, 'keySelector');
  const [elementSelector, equality] = selectorAndEquality(rest, 'elementSelector');
  const fold = groupings(keySelector, elementSelector, equality);
  return { ...fold, result: () => new classes.Lookup(fold.result(), equality) };
}
