import { AsyncEnumerable } from './async/async-enumerable.ts';
import { classes } from './core/classes.ts';
import { Dictionary } from './dictionary.ts';
import { Enumerable } from './enumerable.ts';
import { Grouping } from './grouping.ts';
import { HashSet } from './hash-set.ts';
import { Lookup } from './lookup.ts';

Object.assign(classes, { AsyncEnumerable, Dictionary, Enumerable, Grouping, HashSet, Lookup });

export { AsyncEnumerable, Dictionary, Enumerable, Grouping, HashSet, Lookup };
export { fromAsync, fromObservable, OrderedAsyncEnumerable } from './async/async-enumerable.ts';
export type * from './async/types.ts';
export { from, OrderedEnumerable } from './enumerable.ts';
export {
  ArgumentError,
  ArgumentNullError,
  ArgumentOutOfRangeError,
  InvalidCastError,
  InvalidOperationError,
} from './errors.ts';
export { fromEnd, type IndexFromEnd, type IndexRange } from './position.ts';
export { StringComparer } from './string-comparer.ts';
export type * from './types.ts';
