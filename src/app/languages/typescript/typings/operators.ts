import type { ChartOperators } from '../../../sandbox/packs/chart/operators.ts';
import type { ParallelOperators } from './parallel-operators.ts';
import type { SqlOperators } from './sql-operators.ts';

/** The methods that packs add to sequences and collections, for the editor's typings. */
export interface PackOperators<T>
  extends ChartOperators<T>, SqlOperators<T>, ParallelOperators<T> {}
