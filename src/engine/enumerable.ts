import type { AsyncEnumerable } from './async/async-enumerable.ts';
import { sortLevel, type SortLevel } from './collections/sort-order.ts';
import { sourceKey, sourceOf } from './core/adapters.ts';
import { checkFunction } from './core/checks.ts';
import { classes } from './core/classes.ts';
import { empty } from './core/create-source.ts';
import { run, toArray } from './core/fold.ts';
import type { Source } from './core/source.ts';
import type { Dictionary } from './dictionary.ts';
import type { Grouping } from './grouping.ts';
import type { HashSet } from './hash-set.ts';
import type { Lookup } from './lookup.ts';
import * as ops from './operators/index.ts';
import type { IndexFromEnd, IndexRange } from './position.ts';
import type {
  Average,
  Class,
  Comparer,
  ComparerObject,
  ElementSelector,
  EnumerableSource,
  EqualityComparer,
  KeyValuePair,
  NullAsUndefined,
  OutputOptions,
  TypeNames,
} from './types.ts';

/**
 * Starts a query over an array or any other iterable, an iterator, or a generator function. Nothing
 * is read until the query runs, and it runs anew each time it is enumerated.
 * @execution lazy
 * @throws `ArgumentNullError` if `source` is null or undefined.
 * @example
 * ```ts
 * from([3, 1, 2]).where(n => n > 1).order().toArray(); // => [2, 3]
 * ```
 */
export function from<T>(source: EnumerableSource<T>): Enumerable<T> {
  return new Enumerable(source);
}

/** Operators work on elements of unknown type; the signatures below say what those types are. */
function wrap<T>(source: Source): Enumerable<T> {
  return new Enumerable(source as Source<T>);
}

/** A sequence with LINQ's operators: .NET's `IEnumerable<T>`. `from` makes one. */
export class Enumerable<out T> implements Iterable<T> {
  readonly #source: Source;

  /** The same as `from(source)`. */
  constructor(source: EnumerableSource<T>) {
    this.#source = sourceOf(source);
  }

  /** @internal */
  get [sourceKey](): Source {
    return this.#source;
  }

  /** Runs the query, one element at a time. Leaving a `for…of` loop early closes its sources. */
  [Symbol.iterator](): Iterator<T> {
    return (this.#source as Source<T>)[Symbol.iterator]();
  }

  /**
   * A sequence with no elements.
   * @execution lazy
   * @example
   * ```ts
   * Enumerable.empty<number>().count(); // => 0
   * ```
   */
  static empty<T = never>(): Enumerable<T> {
    return wrap(empty);
  }

  /**
   * The `count` whole numbers that begin with `start`. The second argument is a count, not an end.
   * @execution lazy
   * @throws `ArgumentOutOfRangeError` if `count` is negative.
   * @example
   * ```ts
   * Enumerable.range(5, 3).toArray(); // => [5, 6, 7]
   * ```
   */
  static range(start: number, count: number): Enumerable<number> {
    return wrap(ops.range(start, count));
  }

  /**
   * One element, `count` times. An object is not copied: every element is that same object.
   * @execution lazy
   * @throws `ArgumentOutOfRangeError` if `count` is negative.
   * @example
   * ```ts
   * Enumerable.repeat('la', 3).toArray(); // => ['la', 'la', 'la']
   * ```
   */
  static repeat<T>(element: T, count: number): Enumerable<T> {
    return wrap(ops.repeat(element, count));
  }

  /**
   * The numbers from `start` up to and including `endInclusive`, `step` apart.
   * @execution lazy
   * @throws `ArgumentOutOfRangeError` if the step points away from the end, or is 0 and would never
   * reach it.
   * @example
   * ```ts
   * Enumerable.sequence(10, 0, -5).toArray(); // => [10, 5, 0]
   * ```
   */
  static sequence(start: number, endInclusive: number, step: number): Enumerable<number>;
  /** The bigints from `start` up to and including `endInclusive`, `step` apart. */
  static sequence(start: bigint, endInclusive: bigint, step: bigint): Enumerable<bigint>;
  static sequence(start: unknown, endInclusive: unknown, step: unknown): Enumerable<unknown> {
    return wrap(ops.sequence(start, endInclusive, step));
  }

  /**
   * The numbers from `start` on, `step` apart, without end. End it with `take` or `takeWhile`.
   * @execution lazy
   * @example
   * ```ts
   * Enumerable.infiniteSequence(1, 2).take(3).toArray(); // => [1, 3, 5]
   * ```
   */
  static infiniteSequence(start: number, step: number): Enumerable<number>;
  /** The bigints from `start` on, `step` apart, without end. */
  static infiniteSequence(start: bigint, step: bigint): Enumerable<bigint>;
  static infiniteSequence(start: unknown, step: unknown): Enumerable<unknown> {
    return wrap(ops.infiniteSequence(start, step));
  }

  /**
   * Keeps the elements that pass a test. If the test is a type guard, the element type narrows.
   * @execution lazy
   * @example
   * ```ts
   * from([1, 2, 3, 4]).where(n => n % 2 === 0).toArray(); // => [2, 4]
   * ```
   */
  where<S extends T>(predicate: (element: T, index: number) => element is S): Enumerable<S>;
  /** Keeps the elements that pass a test. */
  where(predicate: (element: T, index: number) => unknown): Enumerable<T>;
  where(predicate: unknown): Enumerable<unknown> {
    return wrap(ops.where(this.#source, predicate));
  }

  /**
   * Keeps the elements of one type, given as a `typeof` name or a class. Null and undefined are
   * always dropped.
   * @execution lazy
   * @example
   * ```ts
   * from([1, 'two', null, 3]).ofType('number').toArray(); // => [1, 3]
   * ```
   */
  ofType<TName extends keyof TypeNames>(type: TName): Enumerable<TypeNames[TName]>;
  /** Keeps the elements that are instances of a class. */
  ofType<TResult>(type: Class<TResult>): Enumerable<TResult>;
  ofType(type: unknown): Enumerable<unknown> {
    return wrap(ops.where(this.#source, ops.isOfType(type)));
  }

  /**
   * Asserts that every element is of one type, given as a `typeof` name or a class. It checks, and
   * never converts.
   * @execution lazy
   * @throws `InvalidCastError` on reaching an element of another type.
   * @example
   * ```ts
   * from<unknown>([1, 2]).cast('number').sum(); // => 3
   * ```
   */
  cast<TName extends keyof TypeNames>(type: TName): Enumerable<TypeNames[TName]>;
  /** Asserts that every element is an instance of a class. */
  cast<TResult>(type: Class<TResult>): Enumerable<TResult>;
  cast(type: unknown): Enumerable<unknown> {
    return wrap(ops.select(this.#source, ops.castTo(type)));
  }

  /**
   * Turns each element into a new one.
   * @execution lazy
   * @example
   * ```ts
   * from([1, 2, 3]).select(n => n * n).toArray(); // => [1, 4, 9]
   * ```
   */
  select<TResult>(selector: (element: T, index: number) => TResult): Enumerable<TResult> {
    return wrap(ops.select(this.#source, selector));
  }

  /**
   * Turns each element into a sequence, and joins those sequences into one.
   * @execution lazy
   * @example
   * ```ts
   * const query = from(['to be', 'or not']).selectMany(s => s.split(' '));
   * query.toArray(); // => ['to', 'be', 'or', 'not']
   * ```
   */
  selectMany<TResult>(
    selector: (element: T, index: number) => Iterable<TResult>,
  ): Enumerable<TResult>;
  /**
   * Turns each element into a sequence, and makes a result from the element and each part of its
   * sequence.
   */
  selectMany<TPart, TResult>(
    collectionSelector: (element: T, index: number) => Iterable<TPart>,
    resultSelector: (element: T, part: TPart) => TResult,
  ): Enumerable<TResult>;
  selectMany(...args: unknown[]): Enumerable<unknown> {
    return wrap(ops.selectMany(this.#source, args));
  }

  /**
   * Pairs each element with its position, as `[index, item]`.
   * @execution lazy
   * @example
   * ```ts
   * from(['a', 'b']).index().toArray(); // => [[0, 'a'], [1, 'b']]
   * ```
   */
  index(): Enumerable<[index: number, item: T]> {
    return wrap(ops.select(this.#source, ops.withIndex));
  }

  /**
   * Pairs the elements of two sequences by position, and ends with the shorter.
   * @execution lazy
   * @example
   * ```ts
   * from([1, 2, 3]).zip(['a', 'b']).toArray(); // => [[1, 'a'], [2, 'b']]
   * ```
   */
  zip<TSecond>(second: Iterable<TSecond>): Enumerable<[first: T, second: TSecond]>;
  /**
   * Makes a result from the elements of two sequences at each position, and ends with the shorter.
   */
  zip<TSecond, TResult>(
    second: Iterable<TSecond>,
    resultSelector: (first: T, second: TSecond) => TResult,
  ): Enumerable<TResult>;
  /** Makes triples of the elements of three sequences by position, and ends with the shortest. */
  zip<TSecond, TThird>(
    second: Iterable<TSecond>,
    third: Iterable<TThird>,
  ): Enumerable<[first: T, second: TSecond, third: TThird]>;
  zip(second: unknown, third?: unknown): Enumerable<unknown> {
    return wrap(ops.zip(this.#source, second, third));
  }

  /**
   * The first `count` elements, or all if there are fewer. It reads no further than it must.
   * @execution lazy
   * @example
   * ```ts
   * from([1, 2, 3, 4]).take(2).toArray(); // => [1, 2]
   * ```
   */
  take(count: number): Enumerable<T>;
  /** The elements in a range of positions: `{ start: 1, end: fromEnd(1) }` is C#'s `1..^1`. */
  take(range: IndexRange): Enumerable<T>;
  take(countOrRange: unknown): Enumerable<T> {
    return wrap(ops.between(this.#source, ops.takeBounds(countOrRange)));
  }

  /**
   * The last `count` elements, or all if there are fewer.
   * @execution buffering
   * @example
   * ```ts
   * from([1, 2, 3, 4]).takeLast(2).toArray(); // => [3, 4]
   * ```
   */
  takeLast(count: number): Enumerable<T> {
    return wrap(ops.between(this.#source, ops.takeLastBounds(count)));
  }

  /**
   * The elements before the first that fails a test. Unlike `where`, it stops there.
   * @execution lazy
   * @example
   * ```ts
   * from([1, 2, 9, 3]).takeWhile(n => n < 5).toArray(); // => [1, 2]
   * ```
   */
  takeWhile<S extends T>(predicate: (element: T, index: number) => element is S): Enumerable<S>;
  /** The elements before the first that fails a test. */
  takeWhile(predicate: (element: T, index: number) => unknown): Enumerable<T>;
  takeWhile(predicate: unknown): Enumerable<unknown> {
    return wrap(ops.takeWhile(this.#source, predicate));
  }

  /**
   * All but the first `count` elements.
   * @execution lazy
   * @example
   * ```ts
   * from([1, 2, 3, 4]).skip(1).toArray(); // => [2, 3, 4]
   * ```
   */
  skip(count: number): Enumerable<T> {
    return wrap(ops.between(this.#source, ops.skipBounds(count)));
  }

  /**
   * All but the last `count` elements. It reads `count` elements ahead.
   * @execution lazy
   * @example
   * ```ts
   * from([1, 2, 3, 4]).skipLast(1).toArray(); // => [1, 2, 3]
   * ```
   */
  skipLast(count: number): Enumerable<T> {
    return wrap(ops.between(this.#source, ops.skipLastBounds(count)));
  }

  /**
   * The elements from the first that fails a test onwards. Those after it are not tested.
   * @execution lazy
   * @example
   * ```ts
   * from([1, 2, 9, 3]).skipWhile(n => n < 5).toArray(); // => [9, 3]
   * ```
   */
  skipWhile(predicate: (element: T, index: number) => unknown): Enumerable<T> {
    return wrap(ops.skipWhile(this.#source, predicate));
  }

  /**
   * Splits the sequence into arrays of `size` elements. The last may be shorter.
   * @execution lazy
   * @throws `ArgumentOutOfRangeError` if `size` is less than 1.
   * @example
   * ```ts
   * from([1, 2, 3, 4, 5]).chunk(2).toArray(); // => [[1, 2], [3, 4], [5]]
   * ```
   */
  chunk(size: number): Enumerable<T[]> {
    return wrap(ops.chunk(this.#source, size));
  }

  /**
   * This sequence followed by another. Unlike `union`, it keeps duplicates.
   * @execution lazy
   * @example
   * ```ts
   * from([1, 2]).concat([2, 3]).toArray(); // => [1, 2, 2, 3]
   * ```
   */
  concat(second: Iterable<T>): Enumerable<T> {
    return wrap(ops.concat(this.#source, second));
  }

  /**
   * This sequence followed by one more element. The source is not changed.
   * @execution lazy
   * @example
   * ```ts
   * from([1, 2]).append(3).toArray(); // => [1, 2, 3]
   * ```
   */
  append(element: T): Enumerable<T> {
    return wrap(ops.concat(this.#source, [element]));
  }

  /**
   * One element followed by this sequence. The source is not changed.
   * @execution lazy
   * @example
   * ```ts
   * from([1, 2]).prepend(0).toArray(); // => [0, 1, 2]
   * ```
   */
  prepend(element: T): Enumerable<T> {
    return wrap(ops.concat(sourceOf([element]), this.#source));
  }

  /**
   * This sequence, or if it is empty, one default element: `undefined`, unless another is given.
   * @execution lazy
   * @example
   * ```ts
   * from([1, 2]).where(n => n > 5).defaultIfEmpty(0).toArray(); // => [0]
   * ```
   */
  defaultIfEmpty(): Enumerable<T | undefined>;
  /** This sequence, or if it is empty, just `defaultValue`. */
  defaultIfEmpty<TDefault = T>(defaultValue: TDefault): Enumerable<T | TDefault>;
  defaultIfEmpty(defaultValue?: unknown): Enumerable<unknown> {
    return wrap(ops.defaultIfEmpty(this.#source, defaultValue));
  }

  /**
   * Sorts the elements, least first. Equal elements keep their order.
   * @execution buffering
   * @throws `InvalidOperationError` if the elements cannot be compared.
   * @example
   * ```ts
   * from([10, 9, 1]).order().toArray(); // => [1, 9, 10]
   * ```
   */
  order(comparer?: Comparer<T>): OrderedEnumerable<T> {
    return this.orderBy(element => element, comparer);
  }

  /**
   * Sorts the elements, greatest first. Equal elements keep their order.
   * @execution buffering
   * @throws `InvalidOperationError` if the elements cannot be compared.
   * @example
   * ```ts
   * from([1, 10, 9]).orderDescending().toArray(); // => [10, 9, 1]
   * ```
   */
  orderDescending(comparer?: Comparer<T>): OrderedEnumerable<T> {
    return this.orderByDescending(element => element, comparer);
  }

  /**
   * Sorts the elements by a key, least first. Elements with equal keys keep their order; add
   * `thenBy` to break such ties.
   * @execution buffering
   * @throws `InvalidOperationError` if the keys cannot be compared.
   * @example
   * ```ts
   * from(['kiwi', 'fig', 'lime']).orderBy(s => s.length).toArray(); // => ['fig', 'kiwi', 'lime']
   * ```
   */
  orderBy<TKey>(
    keySelector: (element: T) => TKey,
    comparer?: Comparer<TKey>,
  ): OrderedEnumerable<T> {
    return new OrderedEnumerable(this, [sortLevel(keySelector, comparer, 'ascending')]);
  }

  /**
   * Sorts the elements by a key, greatest first. Elements with equal keys keep their order.
   * @execution buffering
   * @throws `InvalidOperationError` if the keys cannot be compared.
   * @example
   * ```ts
   * from(['fig', 'kiwi']).orderByDescending(s => s.length).toArray(); // => ['kiwi', 'fig']
   * ```
   */
  orderByDescending<TKey>(
    keySelector: (element: T) => TKey,
    comparer?: Comparer<TKey>,
  ): OrderedEnumerable<T> {
    return new OrderedEnumerable(this, [sortLevel(keySelector, comparer, 'descending')]);
  }

  /**
   * The elements, last first. The source is not changed.
   * @execution buffering
   * @example
   * ```ts
   * from([1, 2, 3]).reverse().toArray(); // => [3, 2, 1]
   * ```
   */
  reverse(): Enumerable<T> {
    return wrap(ops.reverse(this.#source));
  }

  /**
   * The elements in a random order, which is new each time the query runs.
   * @execution buffering
   * @example
   * ```ts
   * from([1, 2, 3]).shuffle().order().toArray(); // => [1, 2, 3]
   * ```
   */
  shuffle(): Enumerable<T> {
    return wrap(ops.shuffle(this.#source));
  }

  /**
   * Gathers the elements that share a key into groupings, in order of first appearance. For a key
   * of several parts, return an object or an array.
   * @execution buffering
   * @example
   * ```ts
   * const words = ['fig', 'kiwi', 'yam'];
   * const query = from(words).groupBy(s => s.length).select(g => [g.key, g.count()]);
   * query.toArray(); // => [[3, 2], [4, 1]]
   * ```
   */
  groupBy<TKey>(
    keySelector: (element: T) => TKey,
    comparer?: EqualityComparer<TKey>,
  ): Enumerable<Grouping<TKey, T>>;
  /** Groups by a key, keeping in each grouping what `elementSelector` makes of the elements. */
  groupBy<TKey, TElement>(
    keySelector: (element: T) => TKey,
    elementSelector: ElementSelector<T, TElement, [key: TKey, elements: Enumerable<T>]>,
    comparer?: EqualityComparer<TKey>,
  ): Enumerable<Grouping<TKey, TElement>>;
  /**
   * Groups by a key, and makes a result from each key and its elements. `resultSelector` must
   * declare both parameters.
   */
  groupBy<TKey, TResult>(
    keySelector: (element: T) => TKey,
    resultSelector: (key: TKey, elements: Enumerable<T>) => TResult,
    comparer?: EqualityComparer<TKey>,
  ): Enumerable<TResult>;
  /**
   * Groups what `elementSelector` makes of the elements by a key, and makes a result from each
   * group.
   */
  groupBy<TKey, TElement, TResult>(
    keySelector: (element: T) => TKey,
    elementSelector: (element: T) => TElement,
    resultSelector: (key: TKey, elements: Enumerable<TElement>) => TResult,
    comparer?: EqualityComparer<TKey>,
  ): Enumerable<TResult>;
  groupBy(...args: unknown[]): Enumerable<unknown> {
    return wrap(ops.groupBy(this.#source, args));
  }

  /**
   * Counts the elements of each key, as key-value pairs in order of first appearance.
   * @execution buffering
   * @throws `ArgumentNullError` if a key is null or undefined.
   * @example
   * ```ts
   * from(['fig', 'kiwi', 'yam']).countBy(s => s.length).toArray(); // => [[3, 2], [4, 1]]
   * ```
   */
  countBy<TKey>(
    keySelector: (element: T) => TKey,
    comparer?: EqualityComparer<TKey>,
  ): Enumerable<KeyValuePair<TKey, number>> {
    return wrap(ops.countBy(this.#source, keySelector, comparer));
  }

  /**
   * Folds the elements of each key into one value, as key-value pairs, without building the groups.
   * A function given as the seed makes a fresh one for each key.
   * @execution buffering
   * @throws `ArgumentNullError` if a key is null or undefined.
   * @example
   * ```ts
   * const query = from([1, 2, 3]).aggregateBy(n => n % 2, 0, (sum, n) => sum + n);
   * query.toArray(); // => [[1, 4], [0, 2]]
   * ```
   */
  aggregateBy<TKey, TTotal>(
    keySelector: (element: T) => TKey,
    seedSelector: (key: TKey) => TTotal,
    func: (total: TTotal, element: T) => TTotal,
    comparer?: EqualityComparer<TKey>,
  ): Enumerable<KeyValuePair<TKey, TTotal>>;
  /** Folds the elements of each key into one value, starting from the same `seed` for every key. */
  aggregateBy<TKey, TTotal>(
    keySelector: (element: T) => TKey,
    seed: TTotal,
    func: (total: TTotal, element: T) => TTotal,
    comparer?: EqualityComparer<TKey>,
  ): Enumerable<KeyValuePair<TKey, TTotal>>;
  aggregateBy(...args: unknown[]): Enumerable<unknown> {
    return wrap(ops.aggregateBy(this.#source, args));
  }

  /**
   * Makes a result from every pair of elements whose keys are equal, in this sequence's order. It
   * reads all of `inner` before its first result. A null key matches nothing.
   * @execution lazy
   * @example
   * ```ts
   * const words = ['fig', 'kiwi'];
   * from([3, 5]).join(words, n => n, s => s.length, (n, s) => n + s).toArray(); // => ['3fig']
   * ```
   */
  join<TInner, TKey, TResult>(
    inner: Iterable<TInner>,
    outerKeySelector: (outer: T) => TKey,
    innerKeySelector: (inner: TInner) => TKey,
    resultSelector: (outer: T, inner: TInner) => TResult,
    comparer?: EqualityComparer<TKey>,
  ): Enumerable<TResult>;
  /** Every pair of elements whose keys are equal, as `[outer, inner]`. */
  join<TInner, TKey>(
    inner: Iterable<TInner>,
    outerKeySelector: (outer: T) => TKey,
    innerKeySelector: (inner: TInner) => TKey,
    comparer?: EqualityComparer<TKey>,
  ): Enumerable<[outer: T, inner: TInner]>;
  join(inner: unknown, ...args: unknown[]): Enumerable<unknown> {
    return wrap(ops.join('inner', this.#source, inner, args));
  }

  /**
   * Like `join`, but keeps the elements of this sequence that match nothing, with `undefined` as
   * their partner.
   * @execution lazy
   * @example
   * ```ts
   * const query = from([3, 5]).leftJoin(['fig'], n => n, s => s.length);
   * query.toArray(); // => [[3, 'fig'], [5, undefined]]
   * ```
   */
  leftJoin<TInner, TKey, TResult>(
    inner: Iterable<TInner>,
    outerKeySelector: (outer: T) => TKey,
    innerKeySelector: (inner: TInner) => TKey,
    resultSelector: (outer: T, inner: TInner | undefined) => TResult,
    comparer?: EqualityComparer<TKey>,
  ): Enumerable<TResult>;
  /** A left join, as `[outer, inner]` pairs in which `inner` may be `undefined`. */
  leftJoin<TInner, TKey>(
    inner: Iterable<TInner>,
    outerKeySelector: (outer: T) => TKey,
    innerKeySelector: (inner: TInner) => TKey,
    comparer?: EqualityComparer<TKey>,
  ): Enumerable<[outer: T, inner: TInner | undefined]>;
  leftJoin(inner: unknown, ...args: unknown[]): Enumerable<unknown> {
    return wrap(ops.join('left', this.#source, inner, args));
  }

  /**
   * Like `join`, but follows the order of `inner` and keeps its elements that match nothing, with
   * `undefined` as their partner. It reads all of this sequence before its first result.
   * @execution lazy
   * @example
   * ```ts
   * const words = ['kiwi', 'fig'];
   * const query = from([3]).rightJoin(words, n => n, s => s.length);
   * query.toArray(); // => [[undefined, 'kiwi'], [3, 'fig']]
   * ```
   */
  rightJoin<TInner, TKey, TResult>(
    inner: Iterable<TInner>,
    outerKeySelector: (outer: T) => TKey,
    innerKeySelector: (inner: TInner) => TKey,
    resultSelector: (outer: T | undefined, inner: TInner) => TResult,
    comparer?: EqualityComparer<TKey>,
  ): Enumerable<TResult>;
  /** A right join, as `[outer, inner]` pairs in which `outer` may be `undefined`. */
  rightJoin<TInner, TKey>(
    inner: Iterable<TInner>,
    outerKeySelector: (outer: T) => TKey,
    innerKeySelector: (inner: TInner) => TKey,
    comparer?: EqualityComparer<TKey>,
  ): Enumerable<[outer: T | undefined, inner: TInner]>;
  rightJoin(inner: unknown, ...args: unknown[]): Enumerable<unknown> {
    return wrap(ops.join('right', this.#source, inner, args));
  }

  /**
   * Like `leftJoin`, followed by the elements of `inner` that matched nothing. New in .NET 11.
   * @execution lazy
   * @example
   * ```ts
   * from([1]).fullJoin([2], n => n, n => n).toArray(); // => [[1, undefined], [undefined, 2]]
   * ```
   */
  fullJoin<TInner, TKey, TResult>(
    inner: Iterable<TInner>,
    outerKeySelector: (outer: T) => TKey,
    innerKeySelector: (inner: TInner) => TKey,
    resultSelector: (outer: T | undefined, inner: TInner | undefined) => TResult,
    comparer?: EqualityComparer<TKey>,
  ): Enumerable<TResult>;
  /** A full join, as `[outer, inner]` pairs in which either may be `undefined`. */
  fullJoin<TInner, TKey>(
    inner: Iterable<TInner>,
    outerKeySelector: (outer: T) => TKey,
    innerKeySelector: (inner: TInner) => TKey,
    comparer?: EqualityComparer<TKey>,
  ): Enumerable<[outer: T | undefined, inner: TInner | undefined]>;
  fullJoin(inner: unknown, ...args: unknown[]): Enumerable<unknown> {
    return wrap(ops.join('full', this.#source, inner, args));
  }

  /**
   * Makes one result from each element and all the elements of `inner` that match it, even if there
   * are none. It reads all of `inner` before its first result.
   * @execution lazy
   * @example
   * ```ts
   * const words = ['fig', 'yam'];
   * const query = from([3, 5]).groupJoin(words, n => n, s => s.length, (n, g) => g.count());
   * query.toArray(); // => [2, 0]
   * ```
   */
  groupJoin<TInner, TKey, TResult>(
    inner: Iterable<TInner>,
    outerKeySelector: (outer: T) => TKey,
    innerKeySelector: (inner: TInner) => TKey,
    resultSelector: (outer: T, matches: Enumerable<TInner>) => TResult,
    comparer?: EqualityComparer<TKey>,
  ): Enumerable<TResult>;
  /**
   * One grouping for each element: its key is that element, and it holds the matches from `inner`.
   */
  groupJoin<TInner, TKey>(
    inner: Iterable<TInner>,
    outerKeySelector: (outer: T) => TKey,
    innerKeySelector: (inner: TInner) => TKey,
    comparer?: EqualityComparer<TKey>,
  ): Enumerable<Grouping<T, TInner>>;
  groupJoin(inner: unknown, ...args: unknown[]): Enumerable<unknown> {
    return wrap(ops.join('group', this.#source, inner, args));
  }

  /**
   * The elements without duplicates, keeping the first of each. Plain objects, arrays and dates are
   * equal by value.
   * @execution lazy
   * @example
   * ```ts
   * from([1, 2, 1, 3]).distinct().toArray(); // => [1, 2, 3]
   * ```
   */
  distinct(comparer?: EqualityComparer<T>): Enumerable<T> {
    return wrap(ops.distinctBy(this.#source, ops.identity, comparer));
  }

  /**
   * The first element for each key.
   * @execution lazy
   * @example
   * ```ts
   * from(['fig', 'yam', 'kiwi']).distinctBy(s => s.length).toArray(); // => ['fig', 'kiwi']
   * ```
   */
  distinctBy<TKey>(
    keySelector: (element: T) => TKey,
    comparer?: EqualityComparer<TKey>,
  ): Enumerable<T> {
    return wrap(ops.distinctBy(this.#source, keySelector, comparer));
  }

  /**
   * The elements of both sequences, without duplicates.
   * @execution lazy
   * @example
   * ```ts
   * from([1, 2]).union([2, 3]).toArray(); // => [1, 2, 3]
   * ```
   */
  union(second: Iterable<T>, comparer?: EqualityComparer<T>): Enumerable<T> {
    return wrap(ops.unionBy(this.#source, second, ops.identity, comparer));
  }

  /**
   * The first element for each key in both sequences. Unlike `exceptBy` and `intersectBy`, it takes
   * elements, not keys.
   * @execution lazy
   * @example
   * ```ts
   * from(['fig']).unionBy(['yam', 'kiwi'], s => s.length).toArray(); // => ['fig', 'kiwi']
   * ```
   */
  unionBy<TKey>(
    second: Iterable<T>,
    keySelector: (element: T) => TKey,
    comparer?: EqualityComparer<TKey>,
  ): Enumerable<T> {
    return wrap(ops.unionBy(this.#source, second, keySelector, comparer));
  }

  /**
   * The elements that are also in `second`, without duplicates. It reads all of `second` first.
   * @execution lazy
   * @example
   * ```ts
   * from([1, 2, 2, 3]).intersect([3, 2]).toArray(); // => [2, 3]
   * ```
   */
  intersect(second: Iterable<T>, comparer?: EqualityComparer<T>): Enumerable<T> {
    return wrap(ops.intersectBy(this.#source, second, ops.identity, comparer));
  }

  /**
   * The first element for each key that is in `second`, a sequence of keys, all of which it reads
   * first.
   * @execution lazy
   * @example
   * ```ts
   * from(['fig', 'kiwi', 'yam']).intersectBy([3], s => s.length).toArray(); // => ['fig']
   * ```
   */
  intersectBy<TKey>(
    second: Iterable<TKey>,
    keySelector: (element: T) => TKey,
    comparer?: EqualityComparer<TKey>,
  ): Enumerable<T> {
    return wrap(ops.intersectBy(this.#source, second, keySelector, comparer));
  }

  /**
   * The elements that are not in `second`, without duplicates. It reads all of `second` first.
   * @execution lazy
   * @example
   * ```ts
   * from([1, 1, 2, 3]).except([2]).toArray(); // => [1, 3]
   * ```
   */
  except(second: Iterable<T>, comparer?: EqualityComparer<T>): Enumerable<T> {
    return wrap(ops.exceptBy(this.#source, second, ops.identity, comparer));
  }

  /**
   * The first element for each key that is not in `second`, a sequence of keys, all of which it
   * reads first.
   * @execution lazy
   * @example
   * ```ts
   * from(['fig', 'kiwi', 'lime']).exceptBy([3], s => s.length).toArray(); // => ['kiwi']
   * ```
   */
  exceptBy<TKey>(
    second: Iterable<TKey>,
    keySelector: (element: T) => TKey,
    comparer?: EqualityComparer<TKey>,
  ): Enumerable<T> {
    return wrap(ops.exceptBy(this.#source, second, keySelector, comparer));
  }

  /**
   * The first element, or the first that passes a test.
   * @execution immediate
   * @throws `InvalidOperationError` if there is none.
   * @example
   * ```ts
   * from([1, 2, 3]).first(n => n > 1); // => 2
   * ```
   */
  first(): T;
  /** The first element that passes a type guard. */
  first<S extends T>(predicate: (element: T) => element is S): S;
  /** The first element that passes a test. */
  first(predicate: (element: T) => unknown): T;
  first(predicate?: unknown): unknown {
    return ops.first(this.#source, ops.orThrow('first', predicate));
  }

  /**
   * Like `first`, but if there is no such element it gives a default: `undefined`, unless another
   * is given.
   * @execution immediate
   * @example
   * ```ts
   * from([1, 2, 3]).firstOrDefault(n => n > 5, -1); // => -1
   * ```
   */
  firstOrDefault(): T | undefined;
  /** The first element that passes a type guard, or `undefined` if there is none. */
  firstOrDefault<S extends T>(predicate: (element: T) => element is S): S | undefined;
  /** The first element that passes a test, or `undefined` if there is none. */
  firstOrDefault(predicate: (element: T) => unknown): T | undefined;
  /** The first element, or `defaultValue` if the sequence is empty. */
  firstOrDefault<TDefault = T>(defaultValue: TDefault): T | TDefault;
  /** The first element that passes a type guard, or `defaultValue` if there is none. */
  firstOrDefault<S extends T, TDefault = S>(
    predicate: (element: T) => element is S,
    defaultValue: TDefault,
  ): S | TDefault;
  /** The first element that passes a test, or `defaultValue` if there is none. */
  firstOrDefault<TDefault = T>(
    predicate: (element: T) => unknown,
    defaultValue: TDefault,
  ): T | TDefault;
  firstOrDefault(...args: unknown[]): unknown {
    return ops.first(this.#source, ops.orDefault(args));
  }

  /**
   * The last element, or the last that passes a test.
   * @execution immediate
   * @throws `InvalidOperationError` if there is none.
   * @example
   * ```ts
   * from([1, 2, 3]).last(n => n > 1); // => 3
   * ```
   */
  last(): T;
  /** The last element that passes a type guard. */
  last<S extends T>(predicate: (element: T) => element is S): S;
  /** The last element that passes a test. */
  last(predicate: (element: T) => unknown): T;
  last(predicate?: unknown): unknown {
    return ops.last(this.#source, ops.orThrow('last', predicate));
  }

  /**
   * Like `last`, but if there is no such element it gives a default: `undefined`, unless another is
   * given.
   * @execution immediate
   * @example
   * ```ts
   * from([1, 2, 3]).lastOrDefault(n => n > 5, -1); // => -1
   * ```
   */
  lastOrDefault(): T | undefined;
  /** The last element that passes a type guard, or `undefined` if there is none. */
  lastOrDefault<S extends T>(predicate: (element: T) => element is S): S | undefined;
  /** The last element that passes a test, or `undefined` if there is none. */
  lastOrDefault(predicate: (element: T) => unknown): T | undefined;
  /** The last element, or `defaultValue` if the sequence is empty. */
  lastOrDefault<TDefault = T>(defaultValue: TDefault): T | TDefault;
  /** The last element that passes a type guard, or `defaultValue` if there is none. */
  lastOrDefault<S extends T, TDefault = S>(
    predicate: (element: T) => element is S,
    defaultValue: TDefault,
  ): S | TDefault;
  /** The last element that passes a test, or `defaultValue` if there is none. */
  lastOrDefault<TDefault = T>(
    predicate: (element: T) => unknown,
    defaultValue: TDefault,
  ): T | TDefault;
  lastOrDefault(...args: unknown[]): unknown {
    return ops.last(this.#source, ops.orDefault(args));
  }

  /**
   * The only element, or the only one that passes a test. Unlike `first`, it reads on to make sure
   * that there is no other.
   * @execution immediate
   * @throws `InvalidOperationError` if there is none, or more than one.
   * @example
   * ```ts
   * from([1, 2]).single(n => n > 1); // => 2
   * ```
   */
  single(): T;
  /** The only element that passes a type guard. */
  single<S extends T>(predicate: (element: T) => element is S): S;
  /** The only element that passes a test. */
  single(predicate: (element: T) => unknown): T;
  single(predicate?: unknown): unknown {
    return run(this.#source, ops.singleOf(ops.orThrow('single', predicate)));
  }

  /**
   * Like `single`, but if there is no such element it gives a default: `undefined`, unless another
   * is given.
   * @execution immediate
   * @throws `InvalidOperationError` if there is more than one.
   * @example
   * ```ts
   * from([1, 2]).singleOrDefault(n => n > 5, -1); // => -1
   * ```
   */
  singleOrDefault(): T | undefined;
  /** The only element that passes a type guard, or `undefined` if there is none. */
  singleOrDefault<S extends T>(predicate: (element: T) => element is S): S | undefined;
  /** The only element that passes a test, or `undefined` if there is none. */
  singleOrDefault(predicate: (element: T) => unknown): T | undefined;
  /** The only element, or `defaultValue` if the sequence is empty. */
  singleOrDefault<TDefault = T>(defaultValue: TDefault): T | TDefault;
  /** The only element that passes a type guard, or `defaultValue` if there is none. */
  singleOrDefault<S extends T, TDefault = S>(
    predicate: (element: T) => element is S,
    defaultValue: TDefault,
  ): S | TDefault;
  /** The only element that passes a test, or `defaultValue` if there is none. */
  singleOrDefault<TDefault = T>(
    predicate: (element: T) => unknown,
    defaultValue: TDefault,
  ): T | TDefault;
  singleOrDefault(...args: unknown[]): unknown {
    return run(this.#source, ops.singleOf(ops.orDefault(args)));
  }

  /**
   * The element at a position, counted from 0, or from the end with `fromEnd`.
   * @execution immediate
   * @throws `ArgumentOutOfRangeError` if there is no such position.
   * @example
   * ```ts
   * from(['a', 'b', 'c']).elementAt(fromEnd(1)); // => 'c'
   * ```
   */
  elementAt(index: number | IndexFromEnd): T {
    return ops.elementAt(this.#source, index, ops.orOutOfRange) as T;
  }

  /**
   * The element at a position, or `undefined` if there is no such position.
   * @execution immediate
   * @example
   * ```ts
   * from(['a', 'b', 'c']).elementAtOrDefault(7); // => undefined
   * ```
   */
  elementAtOrDefault(index: number | IndexFromEnd): T | undefined {
    return ops.elementAt(this.#source, index, ops.orDefault([])) as T | undefined;
  }

  /**
   * Whether there is an element, or one that passes a test. It stops at the first, so prefer it to
   * `count() > 0`.
   * @execution immediate
   * @example
   * ```ts
   * from([1, 2, 3]).any(n => n > 2); // => true
   * ```
   */
  any(): boolean;
  /** Whether some element passes a test. */
  any(predicate: (element: T) => unknown): boolean;
  any(predicate?: unknown): boolean {
    return run(this.#source, ops.any(predicate));
  }

  /**
   * Whether every element passes a test. It stops at the first that fails, and is true of an empty
   * sequence.
   * @execution immediate
   * @example
   * ```ts
   * from([1, 2, 3]).all(n => n > 2); // => false
   * ```
   */
  all(predicate: (element: T) => unknown): boolean {
    return run(this.#source, ops.all(predicate));
  }

  /**
   * Whether some element equals `value`. Plain objects, arrays and dates are equal by value.
   * @execution immediate
   * @example
   * ```ts
   * from([{ id: 1 }, { id: 2 }]).contains({ id: 2 }); // => true
   * ```
   */
  contains(value: T, comparer?: EqualityComparer<T>): boolean {
    return run(this.#source, ops.contains(value, comparer));
  }

  /**
   * Whether two sequences have equal elements in the same order.
   * @execution immediate
   * @example
   * ```ts
   * from([1, 2]).sequenceEqual([2, 1]); // => false
   * ```
   */
  sequenceEqual(second: Iterable<T>, comparer?: EqualityComparer<T>): boolean {
    return ops.sequenceEqual(this.#source, second, comparer);
  }

  /**
   * The number of elements, or of those that pass a test.
   * @execution immediate
   * @example
   * ```ts
   * from([1, 2, 3]).count(n => n > 1); // => 2
   * ```
   */
  count(): number;
  /** The number of elements that pass a test. */
  count(predicate: (element: T) => unknown): number;
  count(predicate?: unknown): number {
    return ops.count(this.#source, predicate);
  }

  /**
   * The same as `count`. C# needs it for more than 2,147,483,647 elements; a JavaScript number does
   * not.
   * @execution immediate
   * @example
   * ```ts
   * from([1, 2, 3]).longCount(); // => 3
   * ```
   */
  longCount(): number;
  /** The number of elements that pass a test. */
  longCount(predicate: (element: T) => unknown): number;
  longCount(predicate?: unknown): number {
    return ops.count(this.#source, predicate);
  }

  /**
   * The number of elements if it is known without reading them, and otherwise `undefined`.
   * @execution immediate
   * @example
   * ```ts
   * from([1, 2, 3]).select(n => n * 2).tryGetNonEnumeratedCount(); // => 3
   * ```
   */
  tryGetNonEnumeratedCount(): number | undefined {
    return this.#source.count();
  }

  /**
   * Adds up the elements, or a number selected from each. Nulls are skipped, and the sum of nothing
   * is 0.
   * @execution immediate
   * @throws `InvalidOperationError` on meeting anything but a number or null.
   * @example
   * ```ts
   * from(['fig', 'kiwi']).sum(s => s.length); // => 7
   * ```
   */
  sum(this: Iterable<number | null | undefined>): number;
  /** Adds up bigints, skipping nulls. */
  sum(this: Iterable<bigint | null | undefined>): bigint;
  /** Adds up a number selected from each element, skipping nulls. */
  sum(selector: (element: T) => number | null | undefined): number;
  /** Adds up a bigint selected from each element, skipping nulls. */
  sum(selector: (element: T) => bigint | null | undefined): bigint;
  sum(selector?: unknown): unknown {
    return run(this.#source, ops.sum(selector));
  }

  /**
   * The mean of the elements, or of a number selected from each. Nulls are skipped; if all are
   * null, it is `undefined`.
   * @execution immediate
   * @throws `InvalidOperationError` if the sequence is empty, or holds anything but numbers and
   * nulls.
   * @example
   * ```ts
   * from([1, 2, 6]).average(); // => 3
   * ```
   */
  average<TValue extends number | bigint | null | undefined>(
    this: Iterable<TValue>,
  ): Average<TValue>;
  /** The mean of a number selected from each element, skipping nulls. */
  average<TValue extends number | bigint | null | undefined>(
    selector: (element: T) => TValue,
  ): Average<TValue>;
  average(selector?: unknown): unknown {
    return run(this.#source, ops.average(selector));
  }

  /**
   * The least element, or the least value selected from them. Nulls are skipped; if all are null,
   * it is `undefined`. For the element that has the least value, use `minBy`.
   * @execution immediate
   * @throws `InvalidOperationError` if the sequence is empty, or its values cannot be compared.
   * @example
   * ```ts
   * from(['fig', 'kiwi']).min(s => s.length); // => 3
   * ```
   */
  min<TValue>(this: Iterable<TValue>): NullAsUndefined<TValue>;
  /** The least of the values selected from the elements, skipping nulls. */
  min<TValue>(selector: (element: T) => TValue): NullAsUndefined<TValue>;
  /** The least element by a comparer, which here must be an object with a `compare` method. */
  min<TValue>(
    this: Iterable<TValue>,
    comparer: ComparerObject<NonNullable<TValue>>,
  ): NullAsUndefined<TValue>;
  min(...args: unknown[]): unknown {
    return run(this.#source, ops.extreme(ops.least, ...args));
  }

  /**
   * The first element with the least key, or `undefined` if the sequence is empty. Null keys are
   * skipped.
   * @execution immediate
   * @throws `InvalidOperationError` if the keys cannot be compared.
   * @example
   * ```ts
   * from(['fig', 'kiwi', 'yam', 'lime']).minBy(s => s.length); // => 'fig'
   * ```
   */
  minBy<TKey>(
    keySelector: (element: T) => TKey,
    comparer?: Comparer<NonNullable<TKey>>,
  ): T | undefined {
    return run(this.#source, ops.extremeBy(ops.least, keySelector, comparer)) as T | undefined;
  }

  /**
   * All the elements that share the least key, in their order.
   * @execution immediate
   * @throws `InvalidOperationError` if the keys cannot be compared.
   * @extra
   * @example
   * ```ts
   * from(['fig', 'kiwi', 'yam', 'lime']).minByWithTies(s => s.length); // => ['fig', 'yam']
   * ```
   */
  minByWithTies<TKey>(
    keySelector: (element: T) => TKey,
    comparer?: Comparer<NonNullable<TKey>>,
  ): T[] {
    return run(this.#source, ops.extremesBy(ops.least, keySelector, comparer)) as T[];
  }

  /**
   * The greatest element, or the greatest value selected from them. Nulls are skipped; if all are
   * null, it is `undefined`. For the element that has the greatest value, use `maxBy`.
   * @execution immediate
   * @throws `InvalidOperationError` if the sequence is empty, or its values cannot be compared.
   * @example
   * ```ts
   * from(['fig', 'kiwi']).max(s => s.length); // => 4
   * ```
   */
  max<TValue>(this: Iterable<TValue>): NullAsUndefined<TValue>;
  /** The greatest of the values selected from the elements, skipping nulls. */
  max<TValue>(selector: (element: T) => TValue): NullAsUndefined<TValue>;
  /** The greatest element by a comparer, which here must be an object with a `compare` method. */
  max<TValue>(
    this: Iterable<TValue>,
    comparer: ComparerObject<NonNullable<TValue>>,
  ): NullAsUndefined<TValue>;
  max(...args: unknown[]): unknown {
    return run(this.#source, ops.extreme(ops.greatest, ...args));
  }

  /**
   * The first element with the greatest key, or `undefined` if the sequence is empty. Null keys are
   * skipped.
   * @execution immediate
   * @throws `InvalidOperationError` if the keys cannot be compared.
   * @example
   * ```ts
   * from(['fig', 'kiwi', 'yam', 'lime']).maxBy(s => s.length); // => 'kiwi'
   * ```
   */
  maxBy<TKey>(
    keySelector: (element: T) => TKey,
    comparer?: Comparer<NonNullable<TKey>>,
  ): T | undefined {
    return run(this.#source, ops.extremeBy(ops.greatest, keySelector, comparer)) as T | undefined;
  }

  /**
   * All the elements that share the greatest key, in their order.
   * @execution immediate
   * @throws `InvalidOperationError` if the keys cannot be compared.
   * @extra
   * @example
   * ```ts
   * from(['fig', 'kiwi', 'yam', 'lime']).maxByWithTies(s => s.length); // => ['kiwi', 'lime']
   * ```
   */
  maxByWithTies<TKey>(
    keySelector: (element: T) => TKey,
    comparer?: Comparer<NonNullable<TKey>>,
  ): T[] {
    return run(this.#source, ops.extremesBy(ops.greatest, keySelector, comparer)) as T[];
  }

  /**
   * Folds the sequence into one value: `func` takes the total so far and the next element, and
   * returns the new total. Without a seed, the total starts as the first element.
   * @execution immediate
   * @throws `InvalidOperationError` if the sequence is empty and there is no seed.
   * @example
   * ```ts
   * from([1, 2, 3, 4]).aggregate((product, n) => product * n); // => 24
   * ```
   */
  aggregate(func: (total: T, element: T) => T): T;
  /** Folds the sequence into one value, starting from `seed`. */
  aggregate<TTotal>(seed: TTotal, func: (total: TTotal, element: T) => TTotal): TTotal;
  /**
   * Folds the sequence into one value, starting from `seed`, and makes the result from that value.
   */
  aggregate<TTotal, TResult>(
    seed: TTotal,
    func: (total: TTotal, element: T) => TTotal,
    resultSelector: (total: TTotal) => TResult,
  ): TResult;
  aggregate(...args: unknown[]): unknown {
    return run(this.#source, ops.aggregate(args));
  }

  /**
   * Runs the query, and puts its elements in a new array.
   * @execution immediate
   * @example
   * ```ts
   * from(new Set([1, 2])).toArray(); // => [1, 2]
   * ```
   */
  toArray(): T[] {
    return toArray(this.#source) as T[];
  }

  /**
   * The same as `toArray`, since a JavaScript array serves as both C#'s array and its `List<T>`.
   * @execution immediate
   * @example
   * ```ts
   * from('abc').toList(); // => ['a', 'b', 'c']
   * ```
   */
  toList(): T[] {
    return this.toArray();
  }

  /**
   * Runs the query, and makes a dictionary with one element for each key. For several to a key, use
   * `toLookup`.
   * @execution immediate
   * @throws `ArgumentError` if a key occurs twice, and `ArgumentNullError` if one is null or
   * undefined.
   * @example
   * ```ts
   * from(['fig', 'kiwi']).toDictionary(s => s.length).get(4); // => 'kiwi'
   * ```
   */
  toDictionary<TKey>(
    keySelector: (element: T) => TKey,
    comparer?: EqualityComparer<TKey>,
  ): Dictionary<TKey, T>;
  /** Makes a dictionary from a key and a value selected from each element. */
  toDictionary<TKey, TElement>(
    keySelector: (element: T) => TKey,
    elementSelector: (element: T) => TElement,
    comparer?: EqualityComparer<TKey>,
  ): Dictionary<TKey, TElement>;
  /** Makes a dictionary from a sequence of `[key, value]` pairs. */
  toDictionary<TKey, TValue>(
    this: Iterable<readonly [TKey, TValue]>,
    comparer?: EqualityComparer<TKey>,
  ): Dictionary<TKey, TValue>;
  toDictionary(...args: unknown[]): unknown {
    return run(this.#source, ops.toDictionary(...args));
  }

  /**
   * Runs the query, and puts its distinct elements in a set.
   * @execution immediate
   * @example
   * ```ts
   * from([1, 2, 1]).toHashSet().size; // => 2
   * ```
   */
  toHashSet(comparer?: EqualityComparer<T>): HashSet<T> {
    return run(this.#source, ops.toHashSet(comparer)) as HashSet<T>;
  }

  /**
   * Runs the query, and groups its elements so that they can be found by key. Unlike `groupBy`, it
   * runs at once, and only once.
   * @execution immediate
   * @example
   * ```ts
   * from(['fig', 'kiwi', 'yam']).toLookup(s => s.length).get(3).toArray(); // => ['fig', 'yam']
   * ```
   */
  toLookup<TKey>(
    keySelector: (element: T) => TKey,
    comparer?: EqualityComparer<TKey>,
  ): Lookup<TKey, T>;
  /** Makes a lookup from a key and a value selected from each element. */
  toLookup<TKey, TElement>(
    keySelector: (element: T) => TKey,
    elementSelector: (element: T) => TElement,
    comparer?: EqualityComparer<TKey>,
  ): Lookup<TKey, TElement>;
  toLookup(...args: unknown[]): unknown {
    return run(this.#source, ops.toLookup(...args));
  }

  /**
   * The same elements as a plain sequence, so that the operators that follow are the ordinary ones.
   * @execution lazy
   * @example
   * ```ts
   * from([2, 1]).order().asEnumerable().toArray(); // => [1, 2]
   * ```
   */
  asEnumerable(): Enumerable<T> {
    return wrap(this.#source);
  }

  /**
   * The same elements as an asynchronous sequence, whose operators take callbacks that return
   * promises.
   * @execution lazy
   * @example
   * ```ts
   * await from([1, 2]).toAsyncEnumerable().select(async n => n * 2).toArrayAsync(); // => [2, 4]
   * ```
   */
  toAsyncEnumerable(): AsyncEnumerable<Awaited<T>> {
    return new classes.AsyncEnumerable(this as Iterable<Awaited<T>>);
  }

  /**
   * Runs the query, and calls `action` with each element and its index. In C#, write a `foreach`
   * loop.
   * @execution immediate
   * @extra
   * @example
   * ```ts
   * const seen: string[] = [];
   * from(['a', 'b']).forEach((s, index) => seen.push(s + index));
   * seen; // => ['a0', 'b1']
   * ```
   */
  forEach(action: (element: T, index: number) => unknown): void {
    ops.forEach(this.#source, action);
  }

  /**
   * Writes each element as it comes, by default to the console, and returns how many it wrote.
   * @execution immediate
   * @extra
   * @example
   * ```ts
   * const lines: string[] = [];
   * from([1, 2]).toOutput({ format: n => `#${n}`, write: line => lines.push(line) });
   * lines; // => ['#1', '#2']
   * ```
   */
  toOutput<TLine = T, TSummary = never>(options?: OutputOptions<T, TLine, TSummary>): number {
    return ops.toOutput(this.#source, options);
  }

  /**
   * Passes this sequence to a function and returns its result, so that an operator of your own can
   * stand in a chain, as an extension method would in C#.
   * @execution lazy
   * @extra
   * @example
   * ```ts
   * const evens = (numbers: Enumerable<number>) => numbers.where(n => n % 2 === 0);
   * from([1, 2, 3, 4]).pipe(evens).toArray(); // => [2, 4]
   * ```
   */
  pipe<TResult>(operator: (source: Enumerable<T>) => TResult): TResult {
    return checkFunction<TResult>(operator, 'operator')(this);
  }
}

/** A sorted sequence, to which `thenBy` can add keys: .NET's `IOrderedEnumerable<T>`. */
export class OrderedEnumerable<out T> extends Enumerable<T> {
  readonly #unsorted: Source;
  readonly #levels: SortLevel[];

  /** @internal */
  constructor(source: EnumerableSource<T>, levels = [sortLevel(() => 0, undefined, 'ascending')]) {
    const unsorted = sourceOf(source);
    super(ops.sorted(unsorted, levels) as Source<T>);
    this.#unsorted = unsorted;
    this.#levels = levels;
  }

  /**
   * Sorts by a further key, least first, where all the earlier keys are equal. A second `orderBy`
   * would start over instead.
   * @execution buffering
   * @throws `InvalidOperationError` if the keys cannot be compared.
   * @example
   * ```ts
   * const words = ['yam', 'kiwi', 'fig'];
   * from(words).orderBy(s => s.length).thenBy(s => s).toArray(); // => ['fig', 'yam', 'kiwi']
   * ```
   */
  thenBy<TKey>(keySelector: (element: T) => TKey, comparer?: Comparer<TKey>): OrderedEnumerable<T> {
    return this.#then(sortLevel(keySelector, comparer, 'ascending'));
  }

  /**
   * Sorts by a further key, greatest first, where all the earlier keys are equal.
   * @execution buffering
   * @throws `InvalidOperationError` if the keys cannot be compared.
   * @example
   * ```ts
   * from([1, 2, 3, 4]).orderBy(n => n % 2).thenByDescending(n => n).toArray(); // => [4, 2, 3, 1]
   * ```
   */
  thenByDescending<TKey>(
    keySelector: (element: T) => TKey,
    comparer?: Comparer<TKey>,
  ): OrderedEnumerable<T> {
    return this.#then(sortLevel(keySelector, comparer, 'descending'));
  }

  #then(level: SortLevel): OrderedEnumerable<T> {
    return new OrderedEnumerable(this.#unsorted as Source<T>, [...this.#levels, level]);
  }
}
