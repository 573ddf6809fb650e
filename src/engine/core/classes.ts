import type { AsyncEnumerable } from '../async/async-enumerable.ts';
import type { Dictionary } from '../dictionary.ts';
import type { Enumerable } from '../enumerable.ts';
import type { Grouping } from '../grouping.ts';
import type { HashSet } from '../hash-set.ts';
import type { Lookup } from '../lookup.ts';

interface Classes {
  Enumerable: typeof Enumerable;
  AsyncEnumerable: typeof AsyncEnumerable;
  Grouping: typeof Grouping;
  Lookup: typeof Lookup;
  Dictionary: typeof Dictionary;
  HashSet: typeof HashSet;
}

/**
 * Operators create these classes, and the classes import the operators. To avoid an import cycle,
 * index.ts registers the classes here, and the operators read them from here.
 */
export const classes = {} as Classes;
