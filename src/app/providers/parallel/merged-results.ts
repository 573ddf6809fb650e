import { AsyncEnumerable } from '../../../engine/index.ts';

/** The operators that a parallel query has its own form of. Their callbacks get no signal. */
type ParallelOperator =
  | 'withCancellation'
  | 'where'
  | 'select'
  | 'selectMany'
  | 'groupBy'
  | `${'toArray' | 'count' | 'longCount' | 'any' | 'all'}Async`
  | `${'sum' | 'average' | 'min' | 'max' | 'aggregate'}Async`;

/** `AsyncEnumerable` as the base of a parallel query, to which it gives all other operators. */
export const MergedResults: new <T>(
  source: AsyncIterable<T>,
) => Omit<AsyncEnumerable<T>, ParallelOperator> = AsyncEnumerable;
