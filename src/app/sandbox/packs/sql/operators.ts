export interface SqlOperators<T> {
  [Symbol.iterator](): Iterator<T>;
}
