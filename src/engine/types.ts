/** Decides which values are equal: .NET's `IEqualityComparer<T>`. */
export interface EqualityComparer<T> {
  /** Whether the two values are equal. */
  equals: (a: T, b: T) => boolean;
  /** A number or a string that is the same for all equal values. */
  hashCode: (value: T) => number | string;
}

/** Returns a negative number if `a` comes first, a positive one if `b` does, and 0 for a tie. */
export type Comparison<T> = (a: T, b: T) => number;

/** Decides the order of values, as an object: .NET's `IComparer<T>`. */
export interface ComparerObject<T> {
  /** Returns a negative number if `a` comes first, a positive one if `b` does, and 0 for a tie. */
  compare: (a: T, b: T) => number;
}

/** Decides the order of values: a function, or an object with a `compare` method. */
export type Comparer<T> = Comparison<T> | ComparerObject<T>;

/** A `[key, value]` tuple that also has `key` and `value`. */
export type KeyValuePair<K, V> = [key: K, value: V] & { readonly key: K; readonly value: V };

/** What `from` accepts: an iterable, an iterator, or a function that returns one of them. */
export type EnumerableSource<T> = Iterable<T> | Iterator<T> | (() => Iterable<T> | Iterator<T>);

/** The type that each `typeof` name stands for in `ofType` and `cast`. */
export interface TypeNames {
  string: string;
  number: number;
  bigint: bigint;
  boolean: boolean;
  symbol: symbol;
  object: object;
  function: (...args: never[]) => unknown;
}

/** A class whose instances are of type `T`. */
export type Class<T> = abstract new (...args: never[]) => T;

/**
 * `groupBy`'s element selector: `(element: T) => TElement`. No function matches the second type of
 * the union, which only guides inference. TypeScript fixes a lambda's parameter types at the first
 * overload that it tries. With this type, a lambda with two parameters gets those of a result
 * selector there, and then matches the result selector's overload.
 */
export type ElementSelector<T, TElement, TResultArguments extends unknown[]> =
  | ((element: T) => TElement)
  | { (...args: NoInfer<TResultArguments>): never; <TOther>(element: TOther): never };

/** The result of `min` and `max`, which skip nulls and give `undefined` if nothing is left. */
export type NullAsUndefined<T> = T extends null ? undefined : T;

/** The result of `average`: a number, or `undefined` if all values may be null. */
export type Average<T> = T extends null | undefined ? undefined : number;

/** How `toOutput` writes a sequence. Every index is the element's position in the sequence. */
export interface OutputOptions<T, TLine = T, TSummary = never> {
  /** Chooses the elements to write. By default all are written. */
  where?(element: T, index: number): unknown;
  /** Makes what is written for an element. By default that is the element itself. */
  format?(element: T, index: number): TLine;
  /** Writes one line. By default it goes to the console. */
  write?(line: NoInfer<TLine | TSummary>, index: number): unknown;
  /** Makes a last line from the number of elements written. */
  summary?(count: number): TSummary;
}
