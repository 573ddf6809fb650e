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
 * These classes are built on `Enumerable`, whose operators return them. Importing both ways would be a
 * cycle, so index.ts fills this in and the operators look here.
 */
export const classes = {} as Classes;
