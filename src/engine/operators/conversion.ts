import {
  type Callback,
  checkEquality,
  checkFunction,
  selectorAndEquality,
} from '../core/checks.ts';
import { classes } from '../core/classes.ts';
import { badArgument, duplicateKey } from '../core/failures.ts';
import type { Fold } from '../core/fold.ts';
import { type GroupOptions, groupings } from './grouping.ts';

function checkPair(element: unknown): unknown[] {
  if (Array.isArray(element)) return element;
  throw badArgument(undefined, 'keySelector', 'a key selector, or elements that are pairs');
}

const keyOfPair: Callback = pair => checkPair(pair)[0];
const valueOfPair: Callback = pair => checkPair(pair)[1];

/** Reads `(keySelector, elementSelector?, comparer?)`. */
function keyedArguments([key, ...rest]: unknown[]): GroupOptions {
  const keySelector = checkFunction(key, 'keySelector');
  const [elementSelector, equality] = selectorAndEquality(rest, 'elementSelector');
  return { keySelector, elementSelector, equality };
}

export function toDictionary(...args: unknown[]): Fold {
  const [first, second] = args;
  // The overload for a sequence of pairs takes at most a comparer.
  const takesPairs = second === undefined && first !== null && typeof first !== 'function';
  const { keySelector, elementSelector, equality } = keyedArguments(
    takesPairs ? [keyOfPair, valueOfPair, first] : args,
  );
  const dictionary = new classes.Dictionary([], equality);
  return {
    selector: keySelector,
    elementSelector,
    add(key, element) {
      const sizeBefore = dictionary.size;
      dictionary.set(key, element);
      if (dictionary.size === sizeBefore) throw duplicateKey(key);
    },
    result: () => dictionary,
  };
}

export function toHashSet(comparer: unknown): Fold {
  const set = new classes.HashSet([], checkEquality(comparer));
  return {
    add(item) {
      set.add(item);
    },
    result: () => set,
  };
}

export function toLookup(...args: unknown[]): Fold {
  const options = keyedArguments(args);
  const fold = groupings(options);
  return { ...fold, result: () => new classes.Lookup(fold.result(), options.equality) };
}
