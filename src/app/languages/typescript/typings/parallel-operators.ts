import type { ParallelQuery } from '../../../providers/parallel/parallel-query.ts';

export interface ParallelOperators<T> {
  /**
   * Spreads the query over several workers. Callbacks get copies of what they capture, and may
   * change none of it. Results are awaited, and come in any order unless `asOrdered()` follows.
   * @execution lazy
   * @throws `AggregateError`, when the query runs, with all that its callbacks threw.
   * @example
   * ```ts
   * await Enumerable.range(1, 100).asParallel().where(n => n % 7 === 0).countAsync(); // => 14
   * ```
   */
  asParallel(): ParallelQuery<T>;
}
