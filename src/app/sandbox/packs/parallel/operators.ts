export interface ParallelOperators<T> {
  [Symbol.iterator](): Iterator<T>;
}
