import { sortLevel, type SortLevel } from '../collections/sort-order.ts';
import { sourceKey } from '../core/adapters.ts';
import { checkFunction } from '../core/checks.ts';
import { collect } from '../core/fold.ts';
import type { Dictionary } from '../dictionary.ts';
import type { Enumerable } from '../enumerable.ts';
import type { Grouping } from '../grouping.ts';
import type { HashSet } from '../hash-set.ts';
import type { Lookup } from '../lookup.ts';
import * as sync from '../operators/index.ts';
import type { IndexFromEnd, IndexRange } from '../position.ts';
import type {
  Average,
  Class,
  Comparer,
  ComparerObject,
  ElementSelector,
  EqualityComparer,
  KeyValuePair,
  NullAsUndefined,
  TypeNames,
} from '../types.ts';
import { asyncSourceOf } from './adapters.ts';
import { withCancellation } from './cancellation.ts';
import { runFold, runFoldWithArguments } from './fold.ts';
import { observe, toObservable } from './observable.ts';
import * as ops from './operators/index.ts';
import type { AsyncSource } from './source.ts';
import type {
  AnyIterable,
  AsyncEnumerableSource,
  AsyncOutputOptions,
  Awaitable,
  Observable,
  Subscribable,
} from './types.ts';

/**
 * Starts a query over data that arrives over time: an async iterable, an async generator function,
 * a `ReadableStream`, an iterable, or a promise of one of them. Every callback of the query may
 * return a promise, and gets an `AbortSignal` after its usual arguments.
 * @execution lazy
 * @throws `ArgumentNullError` if `source` is null or undefined.
 * @example
 * ```ts
 * await fromAsync([1, 2, 3]).where(async n => n > 1).toArrayAsync(); // => [2, 3]
 * ```
 */
export function fromAsync<T>(source: AsyncEnumerableSource<T>): AsyncEnumerable<T>;
/** Starts a query over the one value that a promise gives, if that is a string or not a sequence. */
export function fromAsync<T>(source: PromiseLike<T>): AsyncEnumerable<T>;
export function fromAsync(source: unknown): AsyncEnumerable<unknown> {
  return wrap(source as Iterable<unknown>);
}

/**
 * Starts a query over anything with a `subscribe` method. Each run subscribes anew, queues the
 * values that it has not yet read, and unsubscribes when it ends.
 * @execution lazy
 * @extra
 * @example
 * ```ts
 * const source = { subscribe: (observer: Observer<string>) => observer.next('tick') };
 * await fromObservable(source).firstAsync(); // => 'tick'
 * ```
 */
export function fromObservable<T>(source: Subscribable<T>): AsyncEnumerable<T> {
  return wrap(observe(source));
}

/** Operators work on elements of unknown type; the signatures below say what those types are. */
function wrap<T>(source: AsyncSource | Iterable<unknown>): AsyncEnumerable<T> {
  return new AsyncEnumerable(source as AsyncIterable<T>);
}

/**
 * A sequence whose elements arrive over time: .NET's `IAsyncEnumerable<T>`. `fromAsync` makes one.
 * Operators that give a value end in `Async`, return a promise, and take an `AbortSignal` last.
 */
export class AsyncEnumerable<out T> implements AsyncIterable<T> {
  readonly #source: AsyncSource;

  /** The same as `fromAsync(source)`. */
  constructor(source: AsyncEnumerableSource<T>) {
    this.#source = asyncSourceOf(source);
  }

  /** @internal */
  get [sourceKey](): AsyncSource {
    return this.#source;
  }

  /** Runs the query, one element at a time. Leaving a `for await` loop early closes its sources. */
  [Symbol.asyncIterator](): AsyncIterator<T> {
    return (this.#source as AsyncIterable<T>)[Symbol.asyncIterator]();
  }

  /**
   * A sequence with no elements.
   * @execution lazy
   * @example
   * ```ts
   * await AsyncEnumerable.empty<number>().countAsync(); // => 0
   * ```
   */
  static empty<T = never>(): AsyncEnumerable<T> {
    return wrap([]);
  }

  /**
   * The `count` whole numbers that begin with `start`. The second argument is a count, not an end.
   * @execution lazy
   * @throws `ArgumentOutOfRangeError` if `count` is negative.
   * @example
   * ```ts
   * await AsyncEnumerable.range(5, 3).toArrayAsync(); // => [5, 6, 7]
   * ```
   */
  static range(start: number, count: number): AsyncEnumerable<number> {
    return wrap(sync.range(start, count));
  }

  /**
   * One element, `count` times. An object is not copied: every element is that same object.
   * @execution lazy
   * @throws `ArgumentOutOfRangeError` if `count` is negative.
   * @example
   * ```ts
   * await AsyncEnumerable.repeat('la', 3).toArrayAsync(); // => ['la', 'la', 'la']
   * ```
   */
  static repeat<T>(element: T, count: number): AsyncEnumerable<T> {
    return wrap(sync.repeat(element, count));
  }

  /**
   * The numbers from `start` up to and including `endInclusive`, `step` apart.
   * @execution lazy
   * @throws `ArgumentOutOfRangeError` if the step points away from the end, or is 0 and would never
   * reach it.
   * @example
   * ```ts
   * await AsyncEnumerable.sequence(10, 0, -5).toArrayAsync(); // => [10, 5, 0]
   * ```
   */
  static sequence(start: number, endInclusive: number, step: number): AsyncEnumerable<number>;
  /** The bigints from `start` up to and including `endInclusive`, `step` apart. */
  static sequence(start: bigint, endInclusive: bigint, step: bigint): AsyncEnumerable<bigint>;
  static sequence(start: unknown, endInclusive: unknown, step: unknown): AsyncEnumerable<unknown> {
    return wrap(sync.sequence(start, endInclusive, step));
  }

  /**
   * The numbers from `start` on, `step` apart, without end. End it with `take` or `takeWhile`.
   * @execution lazy
   * @example
   * ```ts
   * await AsyncEnumerable.infiniteSequence(1, 2).take(3).toArrayAsync(); // => [1, 3, 5]
   * ```
   */
  static infiniteSequence(start: number, step: number): AsyncEnumerable<number>;
  /** The bigints from `start` on, `step` apart, without end. */
  static infiniteSequence(start: bigint, step: bigint): AsyncEnumerable<bigint>;
  static infiniteSequence(start: unknown, step: unknown): AsyncEnumerable<unknown> {
    return wrap(sync.infiniteSequence(start, step));
  }

  /**
   * Keeps the elements that pass a test. If the test is a type guard, the element type narrows.
   * @execution lazy
   * @example
   * ```ts
   * await fromAsync([1, 2, 3, 4]).where(n => n % 2 === 0).toArrayAsync(); // => [2, 4]
   * ```
   */
  where<S extends T>(
    predicate: (element: T, index: number, signal: AbortSignal) => element is S,
  ): AsyncEnumerable<S>;
  /** Keeps the elements that pass a test. */
  where(predicate: (element: T, index: number, signal: AbortSignal) => unknown): AsyncEnumerable<T>;
  where(predicate: unknown): AsyncEnumerable<unknown> {
    return wrap(ops.where(this.#source, predicate));
  }

  /**
   * Keeps the elements of one type, given as a `typeof` name or a class. Null and undefined are
   * always dropped.
   * @execution lazy
   * @example
   * ```ts
   * await fromAsync([1, 'two', null, 3]).ofType('number').toArrayAsync(); // => [1, 3]
   * ```
   */
  ofType<TName extends keyof TypeNames>(type: TName): AsyncEnumerable<TypeNames[TName]>;
  /** Keeps the elements that are instances of a class. */
  ofType<TResult>(type: Class<TResult>): AsyncEnumerable<TResult>;
  ofType(type: unknown): AsyncEnumerable<unknown> {
    return wrap(ops.where(this.#source, sync.isOfType(type)));
  }

  /**
   * Asserts that every element is of one type, given as a `typeof` name or a class. It checks, and
   * never converts.
   * @execution lazy
   * @throws `InvalidCastError` on reaching an element of another type.
   * @example
   * ```ts
   * await fromAsync<unknown>([1, 2]).cast('number').sumAsync(); // => 3
   * ```
   */
  cast<TName extends keyof TypeNames>(type: TName): AsyncEnumerable<TypeNames[TName]>;
  /** Asserts that every element is an instance of a class. */
  cast<TResult>(type: Class<TResult>): AsyncEnumerable<TResult>;
  cast(type: unknown): AsyncEnumerable<unknown> {
    return wrap(ops.select(this.#source, sync.castTo(type)));
  }

  /**
   * Turns each element into a new one.
   * @execution lazy
   * @example
   * ```ts
   * await fromAsync([1, 2, 3]).select(n => n * n).toArrayAsync(); // => [1, 4, 9]
   * ```
   */
  select<TResult>(
    selector: (element: T, index: number, signal: AbortSignal) => Awaitable<TResult>,
  ): AsyncEnumerable<TResult> {
    return wrap(ops.select(this.#source, selector));
  }

  /**
   * Turns each element into a sequence, and joins those sequences into one.
   * @execution lazy
   * @example
   * ```ts
   * const query = fromAsync(['to be', 'or not']).selectMany(s => s.split(' '));
   * await query.toArrayAsync(); // => ['to', 'be', 'or', 'not']
   * ```
   */
  selectMany<TResult>(
    selector: (element: T, index: number, signal: AbortSignal) => Awaitable<AnyIterable<TResult>>,
  ): AsyncEnumerable<TResult>;
  /**
   * Turns each element into a sequence, and makes a result from the element and each part of its
   * sequence.
   */
  selectMany<TPart, TResult>(
    collectionSelector: (
      element: T,
      index: number,
      signal: AbortSignal,
    ) => Awaitable<AnyIterable<TPart>>,
    resultSelector: (element: T, part: TPart, signal: AbortSignal) => Awaitable<TResult>,
  ): AsyncEnumerable<TResult>;
  selectMany(...args: unknown[]): AsyncEnumerable<unknown> {
    return wrap(ops.selectMany(this.#source, args));
  }

  /**
   * Pairs each element with its position, as `[index, item]`.
   * @execution lazy
   * @example
   * ```ts
   * await fromAsync(['a', 'b']).index().toArrayAsync(); // => [[0, 'a'], [1, 'b']]
   * ```
   */
  index(): AsyncEnumerable<[index: number, item: T]> {
    return wrap(ops.select(this.#source, sync.withIndex));
  }

  /**
   * Pairs the elements of two sequences by position, and ends with the shorter.
   * @execution lazy
   * @example
   * ```ts
   * await fromAsync([1, 2, 3]).zip(['a', 'b']).toArrayAsync(); // => [[1, 'a'], [2, 'b']]
   * ```
   */
  zip<TSecond>(second: AnyIterable<TSecond>): AsyncEnumerable<[first: T, second: TSecond]>;
  /**
   * Makes a result from the elements of two sequences at each position, and ends with the shorter.
   */
  zip<TSecond, TResult>(
    second: AnyIterable<TSecond>,
    resultSelector: (first: T, second: TSecond, signal: AbortSignal) => Awaitable<TResult>,
  ): AsyncEnumerable<TResult>;
  /** Makes triples of the elements of three sequences by position, and ends with the shortest. */
  zip<TSecond, TThird>(
    second: AnyIterable<TSecond>,
    third: AnyIterable<TThird>,
  ): AsyncEnumerable<[first: T, second: TSecond, third: TThird]>;
  zip(second: unknown, third?: unknown): AsyncEnumerable<unknown> {
    return wrap(ops.zip(this.#source, second, third));
  }

  /**
   * The first `count` elements, or all if there are fewer. It reads no further than it must.
   * @execution lazy
   * @example
   * ```ts
   * await fromAsync([1, 2, 3, 4]).take(2).toArrayAsync(); // => [1, 2]
   * ```
   */
  take(count: number): AsyncEnumerable<T>;
  /** The elements in a range of positions: `{ start: 1, end: fromEnd(1) }` is C#'s `1..^1`. */
  take(range: IndexRange): AsyncEnumerable<T>;
  take(countOrRange: unknown): AsyncEnumerable<T> {
    return wrap(ops.between(this.#source, sync.takeBounds(countOrRange)));
  }

  /**
   * The last `count` elements, or all if there are fewer.
   * @execution buffering
   * @example
   * ```ts
   * await fromAsync([1, 2, 3, 4]).takeLast(2).toArrayAsync(); // => [3, 4]
   * ```
   */
  takeLast(count: number): AsyncEnumerable<T> {
    return wrap(ops.between(this.#source, sync.takeLastBounds(count)));
  }

  /**
   * The elements before the first that fails a test. Unlike `where`, it stops there.
   * @execution lazy
   * @example
   * ```ts
   * await fromAsync([1, 2, 9, 3]).takeWhile(n => n < 5).toArrayAsync(); // => [1, 2]
   * ```
   */
  takeWhile<S extends T>(
    predicate: (element: T, index: number, signal: AbortSignal) => element is S,
  ): AsyncEnumerable<S>;
  /** The elements before the first that fails a test. */
  takeWhile(
    predicate: (element: T, index: number, signal: AbortSignal) => unknown,
  ): AsyncEnumerable<T>;
  takeWhile(predicate: unknown): AsyncEnumerable<unknown> {
    return wrap(ops.takeWhile(this.#source, predicate));
  }

  /**
   * All but the first `count` elements.
   * @execution lazy
   * @example
   * ```ts
   * await fromAsync([1, 2, 3, 4]).skip(1).toArrayAsync(); // => [2, 3, 4]
   * ```
   */
  skip(count: number): AsyncEnumerable<T> {
    return wrap(ops.between(this.#source, sync.skipBounds(count)));
  }

  /**
   * All but the last `count` elements. It reads `count` elements ahead.
   * @execution lazy
   * @example
   * ```ts
   * await fromAsync([1, 2, 3, 4]).skipLast(1).toArrayAsync(); // => [1, 2, 3]
   * ```
   */
  skipLast(count: number): AsyncEnumerable<T> {
    return wrap(ops.between(this.#source, sync.skipLastBounds(count)));
  }

  /**
   * The elements from the first that fails a test onwards. Those after it are not tested.
   * @execution lazy
   * @example
   * ```ts
   * await fromAsync([1, 2, 9, 3]).skipWhile(n => n < 5).toArrayAsync(); // => [9, 3]
   * ```
   */
  skipWhile(
    predicate: (element: T, index: number, signal: AbortSignal) => unknown,
  ): AsyncEnumerable<T> {
    return wrap(ops.skipWhile(this.#source, predicate));
  }

  /**
   * Splits the sequence into arrays of `size` elements. The last may be shorter.
   * @execution lazy
   * @throws `ArgumentOutOfRangeError` if `size` is less than 1.
   * @example
   * ```ts
   * await fromAsync([1, 2, 3, 4, 5]).chunk(2).toArrayAsync(); // => [[1, 2], [3, 4], [5]]
   * ```
   */
  chunk(size: number): AsyncEnumerable<T[]> {
    return wrap(ops.chunk(this.#source, size));
  }

  /**
   * This sequence followed by another. Unlike `union`, it keeps duplicates.
   * @execution lazy
   * @example
   * ```ts
   * await fromAsync([1, 2]).concat([2, 3]).toArrayAsync(); // => [1, 2, 2, 3]
   * ```
   */
  concat(second: AnyIterable<T>): AsyncEnumerable<T> {
    return wrap(ops.concat(this.#source, second));
  }

  /**
   * This sequence followed by one more element. The source is not changed.
   * @execution lazy
   * @example
   * ```ts
   * await fromAsync([1, 2]).append(3).toArrayAsync(); // => [1, 2, 3]
   * ```
   */
  append(element: T): AsyncEnumerable<T> {
    return wrap(ops.concat(this.#source, [element]));
  }

  /**
   * One element followed by this sequence. The source is not changed.
   * @execution lazy
   * @example
   * ```ts
   * await fromAsync([1, 2]).prepend(0).toArrayAsync(); // => [0, 1, 2]
   * ```
   */
  prepend(element: T): AsyncEnumerable<T> {
    return wrap(ops.concat(asyncSourceOf([element]), this.#source));
  }

  /**
   * This sequence, or if it is empty, one default element: `undefined`, unless another is given.
   * @execution lazy
   * @example
   * ```ts
   * await fromAsync([1, 2]).where(n => n > 5).defaultIfEmpty(0).toArrayAsync(); // => [0]
   * ```
   */
  defaultIfEmpty(): AsyncEnumerable<T | undefined>;
  /** This sequence, or if it is empty, just `defaultValue`. */
  defaultIfEmpty<TDefault = T>(defaultValue: TDefault): AsyncEnumerable<T | TDefault>;
  defaultIfEmpty(defaultValue?: unknown): AsyncEnumerable<unknown> {
    return wrap(ops.defaultIfEmpty(this.#source, defaultValue));
  }

  /**
   * Sorts the elements, least first. Equal elements keep their order.
   * @execution buffering
   * @throws `InvalidOperationError` if the elements cannot be compared.
   * @example
   * ```ts
   * await fromAsync([10, 9, 1]).order().toArrayAsync(); // => [1, 9, 10]
   * ```
   */
  order(comparer?: Comparer<T>): OrderedAsyncEnumerable<T> {
    return this.orderBy<T>(element => element, comparer);
  }

  /**
   * Sorts the elements, greatest first. Equal elements keep their order.
   * @execution buffering
   * @throws `InvalidOperationError` if the elements cannot be compared.
   * @example
   * ```ts
   * await fromAsync([1, 10, 9]).orderDescending().toArrayAsync(); // => [10, 9, 1]
   * ```
   */
  orderDescending(comparer?: Comparer<T>): OrderedAsyncEnumerable<T> {
    return this.orderByDescending<T>(element => element, comparer);
  }

  /**
   * Sorts the elements by a key, least first. Elements with equal keys keep their order; add
   * `thenBy` to break such ties.
   * @execution buffering
   * @throws `InvalidOperationError` if the keys cannot be compared.
   * @example
   * ```ts
   * const query = fromAsync(['kiwi', 'fig', 'lime']).orderBy(s => s.length);
   * await query.toArrayAsync(); // => ['fig', 'kiwi', 'lime']
   * ```
   */
  orderBy<TKey>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    comparer?: Comparer<TKey>,
  ): OrderedAsyncEnumerable<T> {
    return new OrderedAsyncEnumerable(this, [sortLevel(keySelector, comparer, 'ascending')]);
  }

  /**
   * Sorts the elements by a key, greatest first. Elements with equal keys keep their order.
   * @execution buffering
   * @throws `InvalidOperationError` if the keys cannot be compared.
   * @example
   * ```ts
   * const query = fromAsync(['fig', 'kiwi']).orderByDescending(s => s.length);
   * await query.toArrayAsync(); // => ['kiwi', 'fig']
   * ```
   */
  orderByDescending<TKey>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    comparer?: Comparer<TKey>,
  ): OrderedAsyncEnumerable<T> {
    return new OrderedAsyncEnumerable(this, [sortLevel(keySelector, comparer, 'descending')]);
  }

  /**
   * The elements, last first. The source is not changed.
   * @execution buffering
   * @example
   * ```ts
   * await fromAsync([1, 2, 3]).reverse().toArrayAsync(); // => [3, 2, 1]
   * ```
   */
  reverse(): AsyncEnumerable<T> {
    return wrap(ops.reverse(this.#source));
  }

  /**
   * The elements in a random order, which is new each time the query runs.
   * @execution buffering
   * @example
   * ```ts
   * await fromAsync([1, 2, 3]).shuffle().order().toArrayAsync(); // => [1, 2, 3]
   * ```
   */
  shuffle(): AsyncEnumerable<T> {
    return wrap(ops.shuffle(this.#source));
  }

  /**
   * Gathers the elements that share a key into groupings, in order of first appearance. For a key
   * of several parts, return an object or an array.
   * @execution buffering
   * @example
   * ```ts
   * const words = ['fig', 'kiwi', 'yam'];
   * const query = fromAsync(words).groupBy(s => s.length).select(g => [g.key, g.count()]);
   * await query.toArrayAsync(); // => [[3, 2], [4, 1]]
   * ```
   */
  groupBy<TKey>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    comparer?: EqualityComparer<TKey>,
  ): AsyncEnumerable<Grouping<TKey, T>>;
  /** Groups by a key, keeping in each grouping what `elementSelector` makes of the elements. */
  groupBy<TKey, TElement>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    elementSelector: ElementSelector<
      T,
      Awaitable<TElement>,
      [key: TKey, elements: Enumerable<T>, signal: AbortSignal]
    >,
    comparer?: EqualityComparer<TKey>,
  ): AsyncEnumerable<Grouping<TKey, TElement>>;
  /**
   * Groups by a key, and makes a result from each key and its elements. `resultSelector` must
   * declare both parameters.
   */
  groupBy<TKey, TResult>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    resultSelector: (key: TKey, elements: Enumerable<T>, signal: AbortSignal) => Awaitable<TResult>,
    comparer?: EqualityComparer<TKey>,
  ): AsyncEnumerable<TResult>;
  /**
   * Groups what `elementSelector` makes of the elements by a key, and makes a result from each
   * group.
   */
  groupBy<TKey, TElement, TResult>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    elementSelector: (element: T) => Awaitable<TElement>,
    resultSelector: (
      key: TKey,
      elements: Enumerable<TElement>,
      signal: AbortSignal,
    ) => Awaitable<TResult>,
    comparer?: EqualityComparer<TKey>,
  ): AsyncEnumerable<TResult>;
  groupBy(...args: unknown[]): AsyncEnumerable<unknown> {
    return wrap(ops.groupBy(this.#source, args));
  }

  /**
   * Counts the elements of each key, as key-value pairs in order of first appearance.
   * @execution buffering
   * @throws `ArgumentNullError` if a key is null or undefined.
   * @example
   * ```ts
   * const query = fromAsync(['fig', 'kiwi', 'yam']).countBy(s => s.length);
   * await query.toArrayAsync(); // => [[3, 2], [4, 1]]
   * ```
   */
  countBy<TKey>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    comparer?: EqualityComparer<TKey>,
  ): AsyncEnumerable<KeyValuePair<TKey, number>> {
    return wrap(ops.countBy(this.#source, keySelector, comparer));
  }

  /**
   * Folds the elements of each key into one value, as key-value pairs, without building the groups.
   * A function given as the seed makes a fresh one for each key.
   * @execution buffering
   * @throws `ArgumentNullError` if a key is null or undefined.
   * @example
   * ```ts
   * const query = fromAsync([1, 2, 3]).aggregateBy(n => n % 2, 0, (sum, n) => sum + n);
   * await query.toArrayAsync(); // => [[1, 4], [0, 2]]
   * ```
   */
  aggregateBy<TKey, TTotal>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    seedSelector: (key: TKey, signal: AbortSignal) => Awaitable<TTotal>,
    func: (total: TTotal, element: T, signal: AbortSignal) => Awaitable<TTotal>,
    comparer?: EqualityComparer<TKey>,
  ): AsyncEnumerable<KeyValuePair<TKey, TTotal>>;
  /** Folds the elements of each key into one value, starting from the same `seed` for every key. */
  aggregateBy<TKey, TTotal>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    seed: TTotal,
    func: (total: TTotal, element: T, signal: AbortSignal) => Awaitable<TTotal>,
    comparer?: EqualityComparer<TKey>,
  ): AsyncEnumerable<KeyValuePair<TKey, TTotal>>;
  aggregateBy(...args: unknown[]): AsyncEnumerable<unknown> {
    return wrap(ops.aggregateBy(this.#source, args));
  }

  /**
   * Makes a result from every pair of elements whose keys are equal, in this sequence's order. It
   * reads all of `inner` before its first result. A null key matches nothing.
   * @execution lazy
   * @example
   * ```ts
   * const words = ['fig', 'kiwi'];
   * const query = fromAsync([3, 5]).join(words, n => n, s => s.length, (n, s) => n + s);
   * await query.toArrayAsync(); // => ['3fig']
   * ```
   */
  join<TInner, TKey, TResult>(
    inner: AnyIterable<TInner>,
    outerKeySelector: (outer: T, signal: AbortSignal) => Awaitable<TKey>,
    innerKeySelector: (inner: TInner, signal: AbortSignal) => Awaitable<TKey>,
    resultSelector: (outer: T, inner: TInner, signal: AbortSignal) => Awaitable<TResult>,
    comparer?: EqualityComparer<TKey>,
  ): AsyncEnumerable<TResult>;
  /** Every pair of elements whose keys are equal, as `[outer, inner]`. */
  join<TInner, TKey>(
    inner: AnyIterable<TInner>,
    outerKeySelector: (outer: T, signal: AbortSignal) => Awaitable<TKey>,
    innerKeySelector: (inner: TInner, signal: AbortSignal) => Awaitable<TKey>,
    comparer?: EqualityComparer<TKey>,
  ): AsyncEnumerable<[outer: T, inner: TInner]>;
  join(inner: unknown, ...args: unknown[]): AsyncEnumerable<unknown> {
    return wrap(ops.join('inner', this.#source, inner, args));
  }

  /**
   * Like `join`, but keeps the elements of this sequence that match nothing, with `undefined` as
   * their partner.
   * @execution lazy
   * @example
   * ```ts
   * const query = fromAsync([3, 5]).leftJoin(['fig'], n => n, s => s.length);
   * await query.toArrayAsync(); // => [[3, 'fig'], [5, undefined]]
   * ```
   */
  leftJoin<TInner, TKey, TResult>(
    inner: AnyIterable<TInner>,
    outerKeySelector: (outer: T, signal: AbortSignal) => Awaitable<TKey>,
    innerKeySelector: (inner: TInner, signal: AbortSignal) => Awaitable<TKey>,
    resultSelector: (
      outer: T,
      inner: TInner | undefined,
      signal: AbortSignal,
    ) => Awaitable<TResult>,
    comparer?: EqualityComparer<TKey>,
  ): AsyncEnumerable<TResult>;
  /** A left join, as `[outer, inner]` pairs in which `inner` may be `undefined`. */
  leftJoin<TInner, TKey>(
    inner: AnyIterable<TInner>,
    outerKeySelector: (outer: T, signal: AbortSignal) => Awaitable<TKey>,
    innerKeySelector: (inner: TInner, signal: AbortSignal) => Awaitable<TKey>,
    comparer?: EqualityComparer<TKey>,
  ): AsyncEnumerable<[outer: T, inner: TInner | undefined]>;
  leftJoin(inner: unknown, ...args: unknown[]): AsyncEnumerable<unknown> {
    return wrap(ops.join('left', this.#source, inner, args));
  }

  /**
   * Like `join`, but follows the order of `inner` and keeps its elements that match nothing, with
   * `undefined` as their partner. It reads all of this sequence before its first result.
   * @execution lazy
   * @example
   * ```ts
   * const words = ['kiwi', 'fig'];
   * const query = fromAsync([3]).rightJoin(words, n => n, s => s.length);
   * await query.toArrayAsync(); // => [[undefined, 'kiwi'], [3, 'fig']]
   * ```
   */
  rightJoin<TInner, TKey, TResult>(
    inner: AnyIterable<TInner>,
    outerKeySelector: (outer: T, signal: AbortSignal) => Awaitable<TKey>,
    innerKeySelector: (inner: TInner, signal: AbortSignal) => Awaitable<TKey>,
    resultSelector: (
      outer: T | undefined,
      inner: TInner,
      signal: AbortSignal,
    ) => Awaitable<TResult>,
    comparer?: EqualityComparer<TKey>,
  ): AsyncEnumerable<TResult>;
  /** A right join, as `[outer, inner]` pairs in which `outer` may be `undefined`. */
  rightJoin<TInner, TKey>(
    inner: AnyIterable<TInner>,
    outerKeySelector: (outer: T, signal: AbortSignal) => Awaitable<TKey>,
    innerKeySelector: (inner: TInner, signal: AbortSignal) => Awaitable<TKey>,
    comparer?: EqualityComparer<TKey>,
  ): AsyncEnumerable<[outer: T | undefined, inner: TInner]>;
  rightJoin(inner: unknown, ...args: unknown[]): AsyncEnumerable<unknown> {
    return wrap(ops.join('right', this.#source, inner, args));
  }

  /**
   * Like `leftJoin`, followed by the elements of `inner` that matched nothing. New in .NET 11.
   * @execution lazy
   * @example
   * ```ts
   * const query = fromAsync([1]).fullJoin([2], n => n, n => n);
   * await query.toArrayAsync(); // => [[1, undefined], [undefined, 2]]
   * ```
   */
  fullJoin<TInner, TKey, TResult>(
    inner: AnyIterable<TInner>,
    outerKeySelector: (outer: T, signal: AbortSignal) => Awaitable<TKey>,
    innerKeySelector: (inner: TInner, signal: AbortSignal) => Awaitable<TKey>,
    resultSelector: (
      outer: T | undefined,
      inner: TInner | undefined,
      signal: AbortSignal,
    ) => Awaitable<TResult>,
    comparer?: EqualityComparer<TKey>,
  ): AsyncEnumerable<TResult>;
  /** A full join, as `[outer, inner]` pairs in which either may be `undefined`. */
  fullJoin<TInner, TKey>(
    inner: AnyIterable<TInner>,
    outerKeySelector: (outer: T, signal: AbortSignal) => Awaitable<TKey>,
    innerKeySelector: (inner: TInner, signal: AbortSignal) => Awaitable<TKey>,
    comparer?: EqualityComparer<TKey>,
  ): AsyncEnumerable<[outer: T | undefined, inner: TInner | undefined]>;
  fullJoin(inner: unknown, ...args: unknown[]): AsyncEnumerable<unknown> {
    return wrap(ops.join('full', this.#source, inner, args));
  }

  /**
   * Makes one result from each element and all the elements of `inner` that match it, even if there
   * are none. It reads all of `inner` before its first result.
   * @execution lazy
   * @example
   * ```ts
   * const words = ['fig', 'yam'];
   * const query = fromAsync([3, 5]).groupJoin(words, n => n, s => s.length, (n, g) => g.count());
   * await query.toArrayAsync(); // => [2, 0]
   * ```
   */
  groupJoin<TInner, TKey, TResult>(
    inner: AnyIterable<TInner>,
    outerKeySelector: (outer: T, signal: AbortSignal) => Awaitable<TKey>,
    innerKeySelector: (inner: TInner, signal: AbortSignal) => Awaitable<TKey>,
    resultSelector: (
      outer: T,
      matches: Enumerable<TInner>,
      signal: AbortSignal,
    ) => Awaitable<TResult>,
    comparer?: EqualityComparer<TKey>,
  ): AsyncEnumerable<TResult>;
  /**
   * One grouping for each element: its key is that element, and it holds the matches from `inner`.
   */
  groupJoin<TInner, TKey>(
    inner: AnyIterable<TInner>,
    outerKeySelector: (outer: T, signal: AbortSignal) => Awaitable<TKey>,
    innerKeySelector: (inner: TInner, signal: AbortSignal) => Awaitable<TKey>,
    comparer?: EqualityComparer<TKey>,
  ): AsyncEnumerable<Grouping<T, TInner>>;
  groupJoin(inner: unknown, ...args: unknown[]): AsyncEnumerable<unknown> {
    return wrap(ops.join('group', this.#source, inner, args));
  }

  /**
   * The elements without duplicates, keeping the first of each. Plain objects, arrays and dates are
   * equal by value.
   * @execution lazy
   * @example
   * ```ts
   * await fromAsync([1, 2, 1, 3]).distinct().toArrayAsync(); // => [1, 2, 3]
   * ```
   */
  distinct(comparer?: EqualityComparer<T>): AsyncEnumerable<T> {
    return wrap(ops.distinctBy(this.#source, sync.identity, comparer));
  }

  /**
   * The first element for each key.
   * @execution lazy
   * @example
   * ```ts
   * const query = fromAsync(['fig', 'yam', 'kiwi']).distinctBy(s => s.length);
   * await query.toArrayAsync(); // => ['fig', 'kiwi']
   * ```
   */
  distinctBy<TKey>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    comparer?: EqualityComparer<TKey>,
  ): AsyncEnumerable<T> {
    return wrap(ops.distinctBy(this.#source, keySelector, comparer));
  }

  /**
   * The elements of both sequences, without duplicates.
   * @execution lazy
   * @example
   * ```ts
   * await fromAsync([1, 2]).union([2, 3]).toArrayAsync(); // => [1, 2, 3]
   * ```
   */
  union(second: AnyIterable<T>, comparer?: EqualityComparer<T>): AsyncEnumerable<T> {
    return wrap(ops.unionBy(this.#source, second, sync.identity, comparer));
  }

  /**
   * The first element for each key in both sequences. Unlike `exceptBy` and `intersectBy`, it takes
   * elements, not keys.
   * @execution lazy
   * @example
   * ```ts
   * const query = fromAsync(['fig']).unionBy(['yam', 'kiwi'], s => s.length);
   * await query.toArrayAsync(); // => ['fig', 'kiwi']
   * ```
   */
  unionBy<TKey>(
    second: AnyIterable<T>,
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    comparer?: EqualityComparer<TKey>,
  ): AsyncEnumerable<T> {
    return wrap(ops.unionBy(this.#source, second, keySelector, comparer));
  }

  /**
   * The elements that are also in `second`, without duplicates. It reads all of `second` first.
   * @execution lazy
   * @example
   * ```ts
   * await fromAsync([1, 2, 2, 3]).intersect([3, 2]).toArrayAsync(); // => [2, 3]
   * ```
   */
  intersect(second: AnyIterable<T>, comparer?: EqualityComparer<T>): AsyncEnumerable<T> {
    return wrap(ops.intersectBy(this.#source, second, sync.identity, comparer));
  }

  /**
   * The first element for each key that is in `second`, a sequence of keys, all of which it reads
   * first.
   * @execution lazy
   * @example
   * ```ts
   * const query = fromAsync(['fig', 'kiwi', 'yam']).intersectBy([3], s => s.length);
   * await query.toArrayAsync(); // => ['fig']
   * ```
   */
  intersectBy<TKey>(
    second: AnyIterable<TKey>,
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    comparer?: EqualityComparer<TKey>,
  ): AsyncEnumerable<T> {
    return wrap(ops.intersectBy(this.#source, second, keySelector, comparer));
  }

  /**
   * The elements that are not in `second`, without duplicates. It reads all of `second` first.
   * @execution lazy
   * @example
   * ```ts
   * await fromAsync([1, 1, 2, 3]).except([2]).toArrayAsync(); // => [1, 3]
   * ```
   */
  except(second: AnyIterable<T>, comparer?: EqualityComparer<T>): AsyncEnumerable<T> {
    return wrap(ops.exceptBy(this.#source, second, sync.identity, comparer));
  }

  /**
   * The first element for each key that is not in `second`, a sequence of keys, all of which it
   * reads first.
   * @execution lazy
   * @example
   * ```ts
   * const query = fromAsync(['fig', 'kiwi', 'lime']).exceptBy([3], s => s.length);
   * await query.toArrayAsync(); // => ['kiwi']
   * ```
   */
  exceptBy<TKey>(
    second: AnyIterable<TKey>,
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    comparer?: EqualityComparer<TKey>,
  ): AsyncEnumerable<T> {
    return wrap(ops.exceptBy(this.#source, second, keySelector, comparer));
  }

  /**
   * The first element, or the first that passes a test.
   * @execution immediate
   * @throws `InvalidOperationError` if there is none.
   * @example
   * ```ts
   * await fromAsync([1, 2, 3]).firstAsync(n => n > 1); // => 2
   * ```
   */
  firstAsync(signal?: AbortSignal): Promise<T>;
  /** The first element that passes a type guard. */
  firstAsync<S extends T>(
    predicate: (element: T, signal: AbortSignal) => element is S,
    signal?: AbortSignal,
  ): Promise<S>;
  /** The first element that passes a test. */
  firstAsync(
    predicate: (element: T, signal: AbortSignal) => unknown,
    signal?: AbortSignal,
  ): Promise<T>;
  firstAsync(...args: unknown[]): Promise<unknown> {
    return runFoldWithArguments(this.#source, args, 1, predicate =>
      sync.firstOf(sync.orThrow('first', predicate)),
    );
  }

  /**
   * Like `firstAsync`, but if there is no such element it gives a default: `undefined`, unless
   * another is given.
   * @execution immediate
   * @example
   * ```ts
   * await fromAsync([1, 2, 3]).firstOrDefaultAsync(n => n > 5, -1); // => -1
   * ```
   */
  firstOrDefaultAsync(signal?: AbortSignal): Promise<T | undefined>;
  /** The first element that passes a type guard, or `undefined` if there is none. */
  firstOrDefaultAsync<S extends T>(
    predicate: (element: T, signal: AbortSignal) => element is S,
    signal?: AbortSignal,
  ): Promise<S | undefined>;
  /** The first element that passes a test, or `undefined` if there is none. */
  firstOrDefaultAsync(
    predicate: (element: T, signal: AbortSignal) => unknown,
    signal?: AbortSignal,
  ): Promise<T | undefined>;
  /** The first element, or `defaultValue` if the sequence is empty. */
  firstOrDefaultAsync<TDefault = T>(
    defaultValue: TDefault,
    signal?: AbortSignal,
  ): Promise<T | TDefault>;
  /** The first element that passes a type guard, or `defaultValue` if there is none. */
  firstOrDefaultAsync<S extends T, TDefault = S>(
    predicate: (element: T, signal: AbortSignal) => element is S,
    defaultValue: TDefault,
    signal?: AbortSignal,
  ): Promise<S | TDefault>;
  /** The first element that passes a test, or `defaultValue` if there is none. */
  firstOrDefaultAsync<TDefault = T>(
    predicate: (element: T, signal: AbortSignal) => unknown,
    defaultValue: TDefault,
    signal?: AbortSignal,
  ): Promise<T | TDefault>;
  firstOrDefaultAsync(...args: unknown[]): Promise<unknown> {
    return runFoldWithArguments(this.#source, args, 2, (...rest) =>
      sync.firstOf(sync.orDefault(rest)),
    );
  }

  /**
   * The last element, or the last that passes a test.
   * @execution immediate
   * @throws `InvalidOperationError` if there is none.
   * @example
   * ```ts
   * await fromAsync([1, 2, 3]).lastAsync(n => n > 1); // => 3
   * ```
   */
  lastAsync(signal?: AbortSignal): Promise<T>;
  /** The last element that passes a type guard. */
  lastAsync<S extends T>(
    predicate: (element: T, signal: AbortSignal) => element is S,
    signal?: AbortSignal,
  ): Promise<S>;
  /** The last element that passes a test. */
  lastAsync(
    predicate: (element: T, signal: AbortSignal) => unknown,
    signal?: AbortSignal,
  ): Promise<T>;
  lastAsync(...args: unknown[]): Promise<unknown> {
    return runFoldWithArguments(this.#source, args, 1, predicate =>
      sync.lastOf(sync.orThrow('last', predicate)),
    );
  }

  /**
   * Like `lastAsync`, but if there is no such element it gives a default: `undefined`, unless
   * another is given.
   * @execution immediate
   * @example
   * ```ts
   * await fromAsync([1, 2, 3]).lastOrDefaultAsync(n => n > 5, -1); // => -1
   * ```
   */
  lastOrDefaultAsync(signal?: AbortSignal): Promise<T | undefined>;
  /** The last element that passes a type guard, or `undefined` if there is none. */
  lastOrDefaultAsync<S extends T>(
    predicate: (element: T, signal: AbortSignal) => element is S,
    signal?: AbortSignal,
  ): Promise<S | undefined>;
  /** The last element that passes a test, or `undefined` if there is none. */
  lastOrDefaultAsync(
    predicate: (element: T, signal: AbortSignal) => unknown,
    signal?: AbortSignal,
  ): Promise<T | undefined>;
  /** The last element, or `defaultValue` if the sequence is empty. */
  lastOrDefaultAsync<TDefault = T>(
    defaultValue: TDefault,
    signal?: AbortSignal,
  ): Promise<T | TDefault>;
  /** The last element that passes a type guard, or `defaultValue` if there is none. */
  lastOrDefaultAsync<S extends T, TDefault = S>(
    predicate: (element: T, signal: AbortSignal) => element is S,
    defaultValue: TDefault,
    signal?: AbortSignal,
  ): Promise<S | TDefault>;
  /** The last element that passes a test, or `defaultValue` if there is none. */
  lastOrDefaultAsync<TDefault = T>(
    predicate: (element: T, signal: AbortSignal) => unknown,
    defaultValue: TDefault,
    signal?: AbortSignal,
  ): Promise<T | TDefault>;
  lastOrDefaultAsync(...args: unknown[]): Promise<unknown> {
    return runFoldWithArguments(this.#source, args, 2, (...rest) =>
      sync.lastOf(sync.orDefault(rest)),
    );
  }

  /**
   * The only element, or the only one that passes a test. Unlike `firstAsync`, it reads on to make
   * sure that there is no other.
   * @execution immediate
   * @throws `InvalidOperationError` if there is none, or more than one.
   * @example
   * ```ts
   * await fromAsync([1, 2]).singleAsync(n => n > 1); // => 2
   * ```
   */
  singleAsync(signal?: AbortSignal): Promise<T>;
  /** The only element that passes a type guard. */
  singleAsync<S extends T>(
    predicate: (element: T, signal: AbortSignal) => element is S,
    signal?: AbortSignal,
  ): Promise<S>;
  /** The only element that passes a test. */
  singleAsync(
    predicate: (element: T, signal: AbortSignal) => unknown,
    signal?: AbortSignal,
  ): Promise<T>;
  singleAsync(...args: unknown[]): Promise<unknown> {
    return runFoldWithArguments(this.#source, args, 1, predicate =>
      sync.singleOf(sync.orThrow('single', predicate)),
    );
  }

  /**
   * Like `singleAsync`, but if there is no such element it gives a default: `undefined`, unless
   * another is given.
   * @execution immediate
   * @throws `InvalidOperationError` if there is more than one.
   * @example
   * ```ts
   * await fromAsync([1, 2]).singleOrDefaultAsync(n => n > 5, -1); // => -1
   * ```
   */
  singleOrDefaultAsync(signal?: AbortSignal): Promise<T | undefined>;
  /** The only element that passes a type guard, or `undefined` if there is none. */
  singleOrDefaultAsync<S extends T>(
    predicate: (element: T, signal: AbortSignal) => element is S,
    signal?: AbortSignal,
  ): Promise<S | undefined>;
  /** The only element that passes a test, or `undefined` if there is none. */
  singleOrDefaultAsync(
    predicate: (element: T, signal: AbortSignal) => unknown,
    signal?: AbortSignal,
  ): Promise<T | undefined>;
  /** The only element, or `defaultValue` if the sequence is empty. */
  singleOrDefaultAsync<TDefault = T>(
    defaultValue: TDefault,
    signal?: AbortSignal,
  ): Promise<T | TDefault>;
  /** The only element that passes a type guard, or `defaultValue` if there is none. */
  singleOrDefaultAsync<S extends T, TDefault = S>(
    predicate: (element: T, signal: AbortSignal) => element is S,
    defaultValue: TDefault,
    signal?: AbortSignal,
  ): Promise<S | TDefault>;
  /** The only element that passes a test, or `defaultValue` if there is none. */
  singleOrDefaultAsync<TDefault = T>(
    predicate: (element: T, signal: AbortSignal) => unknown,
    defaultValue: TDefault,
    signal?: AbortSignal,
  ): Promise<T | TDefault>;
  singleOrDefaultAsync(...args: unknown[]): Promise<unknown> {
    return runFoldWithArguments(this.#source, args, 2, (...rest) =>
      sync.singleOf(sync.orDefault(rest)),
    );
  }

  /**
   * The element at a position, counted from 0, or from the end with `fromEnd`.
   * @execution immediate
   * @throws `ArgumentOutOfRangeError` if there is no such position.
   * @example
   * ```ts
   * await fromAsync(['a', 'b', 'c']).elementAtAsync(fromEnd(1)); // => 'c'
   * ```
   */
  elementAtAsync(index: number | IndexFromEnd, signal?: AbortSignal): Promise<T> {
    return ops.elementAt(this.#source, index, sync.orOutOfRange, signal) as Promise<T>;
  }

  /**
   * The element at a position, or `undefined` if there is no such position.
   * @execution immediate
   * @example
   * ```ts
   * await fromAsync(['a', 'b', 'c']).elementAtOrDefaultAsync(7); // => undefined
   * ```
   */
  elementAtOrDefaultAsync(
    index: number | IndexFromEnd,
    signal?: AbortSignal,
  ): Promise<T | undefined> {
    return ops.elementAt(this.#source, index, sync.orDefault([]), signal) as Promise<T | undefined>;
  }

  /**
   * Whether there is an element, or one that passes a test. It stops at the first, so prefer it to
   * `countAsync`.
   * @execution immediate
   * @example
   * ```ts
   * await fromAsync([1, 2, 3]).anyAsync(n => n > 2); // => true
   * ```
   */
  anyAsync(signal?: AbortSignal): Promise<boolean>;
  /** Whether some element passes a test. */
  anyAsync(
    predicate: (element: T, signal: AbortSignal) => unknown,
    signal?: AbortSignal,
  ): Promise<boolean>;
  anyAsync(...args: unknown[]): Promise<unknown> {
    return runFoldWithArguments(this.#source, args, 1, sync.any);
  }

  /**
   * Whether every element passes a test. It stops at the first that fails, and is true of an empty
   * sequence.
   * @execution immediate
   * @example
   * ```ts
   * await fromAsync([1, 2, 3]).allAsync(n => n > 2); // => false
   * ```
   */
  allAsync(
    predicate: (element: T, signal: AbortSignal) => unknown,
    signal?: AbortSignal,
  ): Promise<boolean> {
    return runFold(this.#source, sync.all(predicate), signal);
  }

  /**
   * Whether some element equals `value`. Plain objects, arrays and dates are equal by value.
   * @execution immediate
   * @example
   * ```ts
   * await fromAsync([{ id: 1 }, { id: 2 }]).containsAsync({ id: 2 }); // => true
   * ```
   */
  containsAsync(value: T, signal?: AbortSignal): Promise<boolean>;
  /** Whether some element equals `value`. `comparer` compares the elements. */
  containsAsync(value: T, comparer: EqualityComparer<T>, signal?: AbortSignal): Promise<boolean>;
  containsAsync(value: unknown, ...args: unknown[]): Promise<boolean> {
    return runFoldWithArguments(this.#source, args, 1, comparer => sync.contains(value, comparer));
  }

  /**
   * Whether two sequences have equal elements in the same order.
   * @execution immediate
   * @example
   * ```ts
   * await fromAsync([1, 2]).sequenceEqualAsync([2, 1]); // => false
   * ```
   */
  sequenceEqualAsync(second: AnyIterable<T>, signal?: AbortSignal): Promise<boolean>;
  /**
   * Whether two sequences have equal elements in the same order. `comparer` compares the elements.
   */
  sequenceEqualAsync(
    second: AnyIterable<T>,
    comparer: EqualityComparer<T>,
    signal?: AbortSignal,
  ): Promise<boolean>;
  sequenceEqualAsync(...args: unknown[]): Promise<unknown> {
    return ops.sequenceEqual(this.#source, args);
  }

  /**
   * The number of elements, or of those that pass a test.
   * @execution immediate
   * @example
   * ```ts
   * await fromAsync([1, 2, 3]).countAsync(n => n > 1); // => 2
   * ```
   */
  countAsync(signal?: AbortSignal): Promise<number>;
  /** The number of elements that pass a test. */
  countAsync(
    predicate: (element: T, signal: AbortSignal) => unknown,
    signal?: AbortSignal,
  ): Promise<number>;
  countAsync(...args: unknown[]): Promise<unknown> {
    return runFoldWithArguments(this.#source, args, 1, sync.countMatches);
  }

  /**
   * The same as `countAsync`. C# needs it for more than 2,147,483,647 elements; a JavaScript number
   * does not.
   * @execution immediate
   * @example
   * ```ts
   * await fromAsync([1, 2, 3]).longCountAsync(); // => 3
   * ```
   */
  longCountAsync(signal?: AbortSignal): Promise<number>;
  /** The number of elements that pass a test. */
  longCountAsync(
    predicate: (element: T, signal: AbortSignal) => unknown,
    signal?: AbortSignal,
  ): Promise<number>;
  longCountAsync(...args: unknown[]): Promise<unknown> {
    return runFoldWithArguments(this.#source, args, 1, sync.countMatches);
  }

  /**
   * Adds up the elements, or a number selected from each. Nulls are skipped, and the sum of nothing
   * is 0.
   * @execution immediate
   * @throws `InvalidOperationError` on meeting anything but a number or null.
   * @example
   * ```ts
   * await fromAsync(['fig', 'kiwi']).sumAsync(s => s.length); // => 7
   * ```
   */
  sumAsync(this: AsyncIterable<number | null | undefined>, signal?: AbortSignal): Promise<number>;
  /** Adds up bigints, skipping nulls. */
  sumAsync(this: AsyncIterable<bigint | null | undefined>, signal?: AbortSignal): Promise<bigint>;
  /** Adds up a number selected from each element, skipping nulls. */
  sumAsync(
    selector: (element: T, signal: AbortSignal) => Awaitable<number | null | undefined>,
    signal?: AbortSignal,
  ): Promise<number>;
  /** Adds up a bigint selected from each element, skipping nulls. */
  sumAsync(
    selector: (element: T, signal: AbortSignal) => Awaitable<bigint | null | undefined>,
    signal?: AbortSignal,
  ): Promise<bigint>;
  sumAsync(...args: unknown[]): Promise<unknown> {
    return runFoldWithArguments(this.#source, args, 1, sync.sum);
  }

  /**
   * The mean of the elements, or of a number selected from each. Nulls are skipped; if all are
   * null, it is `undefined`.
   * @execution immediate
   * @throws `InvalidOperationError` if the sequence is empty, or holds anything but numbers and
   * nulls.
   * @example
   * ```ts
   * await fromAsync([1, 2, 6]).averageAsync(); // => 3
   * ```
   */
  averageAsync<TValue extends number | bigint | null | undefined>(
    this: AsyncIterable<TValue>,
    signal?: AbortSignal,
  ): Promise<Average<TValue>>;
  /** The mean of a number selected from each element, skipping nulls. */
  averageAsync<TValue extends number | bigint | null | undefined>(
    selector: (element: T, signal: AbortSignal) => Awaitable<TValue>,
    signal?: AbortSignal,
  ): Promise<Average<TValue>>;
  averageAsync(...args: unknown[]): Promise<unknown> {
    return runFoldWithArguments(this.#source, args, 1, sync.average);
  }

  /**
   * The least element, or the least value selected from them. Nulls are skipped; if all are null,
   * it is `undefined`. For the element that has the least value, use `minByAsync`.
   * @execution immediate
   * @throws `InvalidOperationError` if the sequence is empty, or its values cannot be compared.
   * @example
   * ```ts
   * await fromAsync(['fig', 'kiwi']).minAsync(s => s.length); // => 3
   * ```
   */
  minAsync<TValue>(
    this: AsyncIterable<TValue>,
    signal?: AbortSignal,
  ): Promise<NullAsUndefined<TValue>>;
  /** The least of the values selected from the elements, skipping nulls. */
  minAsync<TValue>(
    selector: (element: T, signal: AbortSignal) => Awaitable<TValue>,
    signal?: AbortSignal,
  ): Promise<NullAsUndefined<TValue>>;
  /** The least element by a comparer, which here must be an object with a `compare` method. */
  minAsync<TValue>(
    this: AsyncIterable<TValue>,
    comparer: ComparerObject<NonNullable<TValue>>,
    signal?: AbortSignal,
  ): Promise<NullAsUndefined<TValue>>;
  minAsync(...args: unknown[]): Promise<unknown> {
    return runFoldWithArguments(this.#source, args, 1, (...rest) =>
      sync.extreme(sync.least, ...rest),
    );
  }

  /**
   * The first element with the least key, or `undefined` if the sequence is empty. Null keys are
   * skipped.
   * @execution immediate
   * @throws `InvalidOperationError` if the keys cannot be compared.
   * @example
   * ```ts
   * await fromAsync(['fig', 'kiwi', 'yam', 'lime']).minByAsync(s => s.length); // => 'fig'
   * ```
   */
  minByAsync<TKey>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    signal?: AbortSignal,
  ): Promise<T | undefined>;
  /**
   * The first element with the least key, or `undefined` if the sequence is empty. `comparer`
   * compares the keys.
   */
  minByAsync<TKey>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    comparer: Comparer<NonNullable<TKey>>,
    signal?: AbortSignal,
  ): Promise<T | undefined>;
  minByAsync(...args: unknown[]): Promise<unknown> {
    return runFoldWithArguments(this.#source, args, 2, (...rest) =>
      sync.extremeBy(sync.least, ...rest),
    );
  }

  /**
   * All the elements that share the least key, in their order.
   * @execution immediate
   * @throws `InvalidOperationError` if the keys cannot be compared.
   * @extra
   * @example
   * ```ts
   * await fromAsync(['fig', 'kiwi', 'yam', 'lime']).minByWithTiesAsync(s => s.length); // => ['fig', 'yam']
   * ```
   */
  minByWithTiesAsync<TKey>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    signal?: AbortSignal,
  ): Promise<T[]>;
  /** All the elements that share the least key, in their order. `comparer` compares the keys. */
  minByWithTiesAsync<TKey>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    comparer: Comparer<NonNullable<TKey>>,
    signal?: AbortSignal,
  ): Promise<T[]>;
  minByWithTiesAsync(...args: unknown[]): Promise<unknown> {
    return runFoldWithArguments(this.#source, args, 2, (...rest) =>
      sync.extremesBy(sync.least, ...rest),
    );
  }

  /**
   * The greatest element, or the greatest value selected from them. Nulls are skipped; if all are
   * null, it is `undefined`. For the element that has the greatest value, use `maxByAsync`.
   * @execution immediate
   * @throws `InvalidOperationError` if the sequence is empty, or its values cannot be compared.
   * @example
   * ```ts
   * await fromAsync(['fig', 'kiwi']).maxAsync(s => s.length); // => 4
   * ```
   */
  maxAsync<TValue>(
    this: AsyncIterable<TValue>,
    signal?: AbortSignal,
  ): Promise<NullAsUndefined<TValue>>;
  /** The greatest of the values selected from the elements, skipping nulls. */
  maxAsync<TValue>(
    selector: (element: T, signal: AbortSignal) => Awaitable<TValue>,
    signal?: AbortSignal,
  ): Promise<NullAsUndefined<TValue>>;
  /** The greatest element by a comparer, which here must be an object with a `compare` method. */
  maxAsync<TValue>(
    this: AsyncIterable<TValue>,
    comparer: ComparerObject<NonNullable<TValue>>,
    signal?: AbortSignal,
  ): Promise<NullAsUndefined<TValue>>;
  maxAsync(...args: unknown[]): Promise<unknown> {
    return runFoldWithArguments(this.#source, args, 1, (...rest) =>
      sync.extreme(sync.greatest, ...rest),
    );
  }

  /**
   * The first element with the greatest key, or `undefined` if the sequence is empty. Null keys are
   * skipped.
   * @execution immediate
   * @throws `InvalidOperationError` if the keys cannot be compared.
   * @example
   * ```ts
   * await fromAsync(['fig', 'kiwi', 'yam', 'lime']).maxByAsync(s => s.length); // => 'kiwi'
   * ```
   */
  maxByAsync<TKey>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    signal?: AbortSignal,
  ): Promise<T | undefined>;
  /**
   * The first element with the greatest key, or `undefined` if the sequence is empty. `comparer`
   * compares the keys.
   */
  maxByAsync<TKey>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    comparer: Comparer<NonNullable<TKey>>,
    signal?: AbortSignal,
  ): Promise<T | undefined>;
  maxByAsync(...args: unknown[]): Promise<unknown> {
    return runFoldWithArguments(this.#source, args, 2, (...rest) =>
      sync.extremeBy(sync.greatest, ...rest),
    );
  }

  /**
   * All the elements that share the greatest key, in their order.
   * @execution immediate
   * @throws `InvalidOperationError` if the keys cannot be compared.
   * @extra
   * @example
   * ```ts
   * await fromAsync(['fig', 'kiwi', 'yam', 'lime']).maxByWithTiesAsync(s => s.length); // => ['kiwi', 'lime']
   * ```
   */
  maxByWithTiesAsync<TKey>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    signal?: AbortSignal,
  ): Promise<T[]>;
  /** All the elements that share the greatest key, in their order. `comparer` compares the keys. */
  maxByWithTiesAsync<TKey>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    comparer: Comparer<NonNullable<TKey>>,
    signal?: AbortSignal,
  ): Promise<T[]>;
  maxByWithTiesAsync(...args: unknown[]): Promise<unknown> {
    return runFoldWithArguments(this.#source, args, 2, (...rest) =>
      sync.extremesBy(sync.greatest, ...rest),
    );
  }

  /**
   * Folds the sequence into one value: `func` takes the total so far and the next element, and
   * returns the new total. Without a seed, the total starts as the first element.
   * @execution immediate
   * @throws `InvalidOperationError` if the sequence is empty and there is no seed.
   * @example
   * ```ts
   * await fromAsync([1, 2, 3, 4]).aggregateAsync((product, n) => product * n); // => 24
   * ```
   */
  aggregateAsync(
    func: (total: T, element: T, signal: AbortSignal) => Awaitable<T>,
    signal?: AbortSignal,
  ): Promise<T>;
  /** Folds the sequence into one value, starting from `seed`. */
  aggregateAsync<TTotal>(
    seed: TTotal,
    func: (total: TTotal, element: T, signal: AbortSignal) => Awaitable<TTotal>,
    signal?: AbortSignal,
  ): Promise<TTotal>;
  /**
   * Folds the sequence into one value, starting from `seed`, and makes the result from that value.
   */
  aggregateAsync<TTotal, TResult>(
    seed: TTotal,
    func: (total: TTotal, element: T, signal: AbortSignal) => Awaitable<TTotal>,
    resultSelector: (total: TTotal, signal: AbortSignal) => Awaitable<TResult>,
    signal?: AbortSignal,
  ): Promise<TResult>;
  aggregateAsync(...args: unknown[]): Promise<unknown> {
    return ops.aggregate(this.#source, args);
  }

  /**
   * Runs the query, and puts its elements in a new array.
   * @execution immediate
   * @example
   * ```ts
   * await fromAsync(new Set([1, 2])).toArrayAsync(); // => [1, 2]
   * ```
   */
  toArrayAsync(signal?: AbortSignal): Promise<T[]> {
    return runFold(this.#source, collect(), signal) as Promise<T[]>;
  }

  /**
   * The same as `toArrayAsync`, since a JavaScript array serves as both C#'s array and its
   * `List<T>`.
   * @execution immediate
   * @example
   * ```ts
   * await fromAsync('abc').toListAsync(); // => ['a', 'b', 'c']
   * ```
   */
  toListAsync(signal?: AbortSignal): Promise<T[]> {
    return this.toArrayAsync(signal);
  }

  /**
   * Runs the query, and makes a dictionary with one element for each key. For several to a key, use
   * `toLookupAsync`.
   * @execution immediate
   * @throws `ArgumentError` if a key occurs twice, and `ArgumentNullError` if one is null or
   * undefined.
   * @example
   * ```ts
   * (await fromAsync(['fig', 'kiwi']).toDictionaryAsync(s => s.length)).get(4); // => 'kiwi'
   * ```
   */
  toDictionaryAsync<TKey>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    signal?: AbortSignal,
  ): Promise<Dictionary<TKey, T>>;
  /**
   * Runs the query, and makes a dictionary with one element for each key. `comparer` compares the
   * keys.
   */
  toDictionaryAsync<TKey>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    comparer: EqualityComparer<TKey>,
    signal?: AbortSignal,
  ): Promise<Dictionary<TKey, T>>;
  /** Makes a dictionary from a key and a value selected from each element. */
  toDictionaryAsync<TKey, TElement>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    elementSelector: (element: T, signal: AbortSignal) => Awaitable<TElement>,
    signal?: AbortSignal,
  ): Promise<Dictionary<TKey, TElement>>;
  /**
   * Makes a dictionary from a key and a value selected from each element. `comparer` compares the
   * keys.
   */
  toDictionaryAsync<TKey, TElement>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    elementSelector: (element: T, signal: AbortSignal) => Awaitable<TElement>,
    comparer: EqualityComparer<TKey>,
    signal?: AbortSignal,
  ): Promise<Dictionary<TKey, TElement>>;
  /** Makes a dictionary from a sequence of `[key, value]` pairs. */
  toDictionaryAsync<TKey, TValue>(
    this: AsyncIterable<readonly [TKey, TValue]>,
    signal?: AbortSignal,
  ): Promise<Dictionary<TKey, TValue>>;
  /** Makes a dictionary from a sequence of `[key, value]` pairs. `comparer` compares the keys. */
  toDictionaryAsync<TKey, TValue>(
    this: AsyncIterable<readonly [TKey, TValue]>,
    comparer: EqualityComparer<TKey>,
    signal?: AbortSignal,
  ): Promise<Dictionary<TKey, TValue>>;
  toDictionaryAsync(...args: unknown[]): Promise<unknown> {
    return runFoldWithArguments(this.#source, args, 3, sync.toDictionary);
  }

  /**
   * Runs the query, and puts its distinct elements in a set.
   * @execution immediate
   * @example
   * ```ts
   * (await fromAsync([1, 2, 1]).toHashSetAsync()).size; // => 2
   * ```
   */
  toHashSetAsync(signal?: AbortSignal): Promise<HashSet<T>>;
  /** Runs the query, and puts its distinct elements in a set. `comparer` compares the elements. */
  toHashSetAsync(comparer: EqualityComparer<T>, signal?: AbortSignal): Promise<HashSet<T>>;
  toHashSetAsync(...args: unknown[]): Promise<unknown> {
    return runFoldWithArguments(this.#source, args, 1, sync.toHashSet);
  }

  /**
   * Runs the query, and groups its elements so that they can be found by key. Unlike `groupBy`, it
   * runs at once, and only once.
   * @execution immediate
   * @example
   * ```ts
   * (await fromAsync(['fig', 'kiwi', 'yam']).toLookupAsync(s => s.length)).get(3).toArray(); // => ['fig', 'yam']
   * ```
   */
  toLookupAsync<TKey>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    signal?: AbortSignal,
  ): Promise<Lookup<TKey, T>>;
  /**
   * Runs the query, and groups its elements so that they can be found by key. `comparer` compares
   * the keys.
   */
  toLookupAsync<TKey>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    comparer: EqualityComparer<TKey>,
    signal?: AbortSignal,
  ): Promise<Lookup<TKey, T>>;
  /** Makes a lookup from a key and a value selected from each element. */
  toLookupAsync<TKey, TElement>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    elementSelector: (element: T, signal: AbortSignal) => Awaitable<TElement>,
    signal?: AbortSignal,
  ): Promise<Lookup<TKey, TElement>>;
  /**
   * Makes a lookup from a key and a value selected from each element. `comparer` compares the keys.
   */
  toLookupAsync<TKey, TElement>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    elementSelector: (element: T, signal: AbortSignal) => Awaitable<TElement>,
    comparer: EqualityComparer<TKey>,
    signal?: AbortSignal,
  ): Promise<Lookup<TKey, TElement>>;
  toLookupAsync(...args: unknown[]): Promise<unknown> {
    return runFoldWithArguments(this.#source, args, 3, sync.toLookup);
  }

  /**
   * The same sequence, tied to a signal, for `for await`. An abort rejects at once and closes the
   * source.
   * @execution lazy
   * @throws The signal's reason, once it is aborted.
   * @example
   * ```ts
   * const { signal } = new AbortController();
   * await fromAsync([1, 2]).withCancellation(signal).toArrayAsync(); // => [1, 2]
   * ```
   */
  withCancellation(signal: AbortSignal): AsyncEnumerable<T> {
    return wrap(withCancellation(this.#source, signal));
  }

  /**
   * An observable that runs the query for each subscriber. Unsubscribing cancels the run.
   * @execution lazy
   * @extra
   * @example
   * ```ts
   * const observable = fromAsync([1, 2]).toObservable();
   * await fromObservable(observable).toArrayAsync(); // => [1, 2]
   * ```
   */
  toObservable(): Observable<T> {
    return toObservable(this.#source) as Observable<T>;
  }

  /**
   * Runs the query, and calls `action` with each element and its index. In C#, write a `foreach`
   * loop.
   * @execution immediate
   * @extra
   * @example
   * ```ts
   * const seen: string[] = [];
   * await fromAsync(['a', 'b']).forEachAsync((s, index) => seen.push(s + index));
   * seen; // => ['a0', 'b1']
   * ```
   */
  forEachAsync(
    action: (element: T, index: number, signal: AbortSignal) => unknown,
    signal?: AbortSignal,
  ): Promise<void> {
    return ops.forEach(this.#source, action, signal);
  }

  /**
   * Writes each element as it comes, by default to the console, and returns how many it wrote.
   * @execution immediate
   * @extra
   * @example
   * ```ts
   * const lines: string[] = [];
   * await fromAsync([1, 2]).toOutputAsync({ format: n => `#${n}`, write: line => lines.push(line) });
   * lines; // => ['#1', '#2']
   * ```
   */
  toOutputAsync(signal?: AbortSignal): Promise<number>;
  /**
   * Writes each element as it comes, by default to the console, and returns how many it wrote.
   * `options` says what to write, and where.
   */
  toOutputAsync<TLine = T, TSummary = never>(
    options: AsyncOutputOptions<T, TLine, TSummary>,
    signal?: AbortSignal,
  ): Promise<number>;
  toOutputAsync(...args: unknown[]): Promise<unknown> {
    return ops.toOutput(this.#source, args);
  }

  /**
   * Passes this sequence to a function and returns its result, so that an operator of your own can
   * stand in a chain, as an extension method would in C#.
   * @execution lazy
   * @extra
   * @example
   * ```ts
   * const evens = (numbers: AsyncEnumerable<number>) => numbers.where(n => n % 2 === 0);
   * await fromAsync([1, 2, 3, 4]).pipe(evens).toArrayAsync(); // => [2, 4]
   * ```
   */
  pipe<TResult>(operator: (source: AsyncEnumerable<T>) => TResult): TResult {
    return checkFunction<TResult>(operator, 'operator')(this);
  }
}

/** A sorted async sequence, to which `thenBy` can add keys: .NET's `IOrderedAsyncEnumerable<T>`. */
export class OrderedAsyncEnumerable<out T> extends AsyncEnumerable<T> {
  readonly #unsorted: AsyncIterable<T>;
  readonly #levels: SortLevel[];

  /** @internal */
  constructor(source: AsyncEnumerableSource<T>, levels: SortLevel[] = []) {
    const unsorted = asyncSourceOf(source);
    super(ops.sorted(unsorted, levels) as AsyncIterable<T>);
    this.#unsorted = unsorted as AsyncIterable<T>;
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
   * const query = fromAsync(words).orderBy(s => s.length).thenBy(s => s);
   * await query.toArrayAsync(); // => ['fig', 'yam', 'kiwi']
   * ```
   */
  thenBy<TKey>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    comparer?: Comparer<TKey>,
  ): OrderedAsyncEnumerable<T> {
    return this.#then(sortLevel(keySelector, comparer, 'ascending'));
  }

  /**
   * Sorts by a further key, greatest first, where all the earlier keys are equal.
   * @execution buffering
   * @throws `InvalidOperationError` if the keys cannot be compared.
   * @example
   * ```ts
   * const query = fromAsync([1, 2, 3, 4]).orderBy(n => n % 2).thenByDescending(n => n);
   * await query.toArrayAsync(); // => [4, 2, 3, 1]
   * ```
   */
  thenByDescending<TKey>(
    keySelector: (element: T, signal: AbortSignal) => Awaitable<TKey>,
    comparer?: Comparer<TKey>,
  ): OrderedAsyncEnumerable<T> {
    return this.#then(sortLevel(keySelector, comparer, 'descending'));
  }

  #then(level: SortLevel): OrderedAsyncEnumerable<T> {
    return new OrderedAsyncEnumerable<T>(this.#unsorted, [...this.#levels, level]);
  }
}
