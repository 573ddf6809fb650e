export type { ParallelQuery } from '../../../providers/parallel/parallel-query.ts';

declare global {
  interface AggregateError {
    /** A new error that holds the inner errors of all nested ones, with no nesting left. */
    flatten(): AggregateError;
    /**
     * Calls `predicate` with each inner error. Those for which it does not return true are thrown
     * again, in a new `AggregateError`.
     */
    handle(predicate: (error: Error) => unknown): void;
  }
}
