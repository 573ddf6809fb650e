export interface ChartOperators<T> {
  [Symbol.iterator](): Iterator<T>;
}
