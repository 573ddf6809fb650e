import {
  checkCount,
  checkFunction,
  checkSignal,
  invalidOperation,
  outOfRange,
  selectManyArguments,
  sourceOf,
} from '../../../engine/host.ts';
import {
  type AnyIterable,
  AsyncEnumerable,
  type Average,
  type Awaitable,
  type ComparerObject,
  type ElementSelector,
  type Enumerable,
  type EqualityComparer,
  type Grouping,
  type NullAsUndefined,
} from '../../../engine/index.ts';
import { allElements, valuesOf } from './execute.ts';
import { MergedResults } from './merged-results.ts';
import { type ParallelHost, type Plan, withStage } from './plan.ts';
import * as terminals from './terminals.ts';

/** .NET's limit. */
const maxDegree = 512;

/** @internal */
export function asParallel<T>(source: Iterable<T>, host: ParallelHost): ParallelQuery<T> {
  const plan = { host, site: new Error(), source: sourceOf(source, 'source') };
  return new ParallelQuery({ ...plan, stages: [], isOrdered: false });
}

function checkUnset(setting: unknown, operator: string): void {
  if (setting === undefined) return;
  throw invalidOperation(
    `The ${operator} operator may be used at most once in a query.`,
    'It holds for the whole query, wherever it stands. Remove one of the calls.',
  );
}

/**
 * A query that runs on several workers at once: .NET's `ParallelQuery<T>`. `asParallel` makes one.
 * Its results are awaited, and come in any order unless it has `asOrdered`. An operator that has no
 * parallel form reads the merged results, and so does all that follows it.
 */
export class ParallelQuery<out T> extends MergedResults<T> {
  readonly #plan: Plan;

  /** @internal */
  constructor(plan: Plan) {
    super(valuesOf(plan, allElements) as AsyncIterable<T>);
    this.#plan = plan;
  }

  /** @internal */
  get [Symbol.toStringTag](): string {
    return 'ParallelQuery';
  }

  /** The query itself, which is parallel already. */
  asParallel(): ParallelQuery<T> {
    return this;
  }

  /**
   * Gives the results in the order of the source, which may hold some back for a slow one. In C# it
   * must come right after `AsParallel`.
   */
  asOrdered(): ParallelQuery<T> {
    return new ParallelQuery({ ...this.#plan, isOrdered: true });
  }

  /** Gives each result as soon as a worker has it. That is the default. */
  asUnordered(): ParallelQuery<T> {
    return new ParallelQuery({ ...this.#plan, isOrdered: false });
  }

  /** Leaves the workers: the operators after it run in the snippet, and may use anything in it. */
  asSequential(): AsyncEnumerable<T> {
    return new AsyncEnumerable(this);
  }

  /**
   * Uses at most this many workers at once. The default is one for each core; 16 is the most here.
   * @throws `ArgumentOutOfRangeError` unless it is from 1 to 512.
   */
  withDegreeOfParallelism(degreeOfParallelism: number): ParallelQuery<T> {
    checkCount(degreeOfParallelism, 'degreeOfParallelism');
    if (degreeOfParallelism < 1 || degreeOfParallelism > maxDegree) {
      throw outOfRange('degreeOfParallelism', `Pass a whole number from 1 to ${maxDegree}.`);
    }
    checkUnset(this.#plan.degree, 'withDegreeOfParallelism');
    return new ParallelQuery({ ...this.#plan, degree: degreeOfParallelism });
  }

  /** When the signal is aborted, ends the workers, busy or not, and rejects with its reason. */
  withCancellation(signal: AbortSignal): ParallelQuery<T> {
    checkUnset(this.#plan.signal, 'withCancellation');
    return new ParallelQuery({ ...this.#plan, signal: checkSignal(signal) });
  }

  /** Keeps the elements that pass a test, which runs in the workers. */
  where<S extends T>(predicate: (element: T, index: number) => element is S): ParallelQuery<S>;
  /** Keeps the elements that pass a test, which runs in the workers. */
  where(predicate: (element: T, index: number) => unknown): ParallelQuery<T>;
  where(predicate: unknown): ParallelQuery<unknown> {
    const test = checkFunction(predicate, 'predicate');
    return new ParallelQuery(withStage(this.#plan, 'where', test));
  }

  /** Makes a new element from each one, in the workers. */
  select<TResult>(
    selector: (element: T, index: number) => Awaitable<TResult>,
  ): ParallelQuery<TResult>;
  select(selector: unknown): ParallelQuery<unknown> {
    return new ParallelQuery(withStage(this.#plan, 'select', checkFunction(selector, 'selector')));
  }

  /** Makes a sequence from each element, in the workers, and yields the elements of them all. */
  selectMany<TResult>(
    selector: (element: T, index: number) => Awaitable<AnyIterable<TResult>>,
  ): ParallelQuery<TResult>;
  /** Makes a sequence from each element, and a result from each pair, both in the workers. */
  selectMany<TPart, TResult>(
    collectionSelector: (element: T, index: number) => Awaitable<AnyIterable<TPart>>,
    resultSelector: (element: T, part: TPart) => Awaitable<TResult>,
  ): ParallelQuery<TResult>;
  selectMany(...args: unknown[]): ParallelQuery<unknown> {
    return new ParallelQuery(withStage(this.#plan, 'selectMany', ...selectManyArguments(args)));
  }

  /** Groups the elements by key. The workers find the keys; what follows reads the merged groups. */
  groupBy<TKey>(
    keySelector: (element: T) => Awaitable<TKey>,
    comparer?: EqualityComparer<TKey>,
  ): AsyncEnumerable<Grouping<TKey, T>>;
  /** Groups by key what `elementSelector` makes of each element. Both run in the workers. */
  groupBy<TKey, TElement>(
    keySelector: (element: T) => Awaitable<TKey>,
    elementSelector: ElementSelector<T, Awaitable<TElement>, [key: TKey, elements: Enumerable<T>]>,
    comparer?: EqualityComparer<TKey>,
  ): AsyncEnumerable<Grouping<TKey, TElement>>;
  /** Groups the elements by key in the workers, and makes a result from each merged group. */
  groupBy<TKey, TResult>(
    keySelector: (element: T) => Awaitable<TKey>,
    resultSelector: (key: TKey, elements: Enumerable<T>) => Awaitable<TResult>,
    comparer?: EqualityComparer<TKey>,
  ): AsyncEnumerable<TResult>;
  /** Groups what `elementSelector` makes, in the workers, and makes a result from each merged group. */
  groupBy<TKey, TElement, TResult>(
    keySelector: (element: T) => Awaitable<TKey>,
    elementSelector: (element: T) => Awaitable<TElement>,
    resultSelector: (key: TKey, elements: Enumerable<TElement>) => Awaitable<TResult>,
    comparer?: EqualityComparer<TKey>,
  ): AsyncEnumerable<TResult>;
  groupBy(...args: unknown[]): AsyncEnumerable<unknown> {
    return new AsyncEnumerable(terminals.groupBy(this.#plan, args));
  }

  /** Calls `action` with each element, in the workers and in no order: .NET's `ForAll`. */
  forAllAsync(action: (element: T) => unknown, signal?: AbortSignal): Promise<void> {
    return terminals.forAll(this.#plan, action, signal);
  }

  /** Runs the query, and gives its elements as an array. */
  toArrayAsync(signal?: AbortSignal): Promise<T[]> {
    return terminals.toArray(this.#plan, signal) as Promise<T[]>;
  }

  /** The number of elements. Each worker counts its own. */
  countAsync(signal?: AbortSignal): Promise<number>;
  /** The number of elements that pass a test, which runs in the workers. */
  countAsync(predicate: (element: T) => unknown, signal?: AbortSignal): Promise<number>;
  countAsync(...args: unknown[]): Promise<unknown> {
    return terminals.count(this.#plan, args);
  }

  /** The same as `countAsync`. */
  longCountAsync(signal?: AbortSignal): Promise<number>;
  /** The same as `countAsync`. */
  longCountAsync(predicate: (element: T) => unknown, signal?: AbortSignal): Promise<number>;
  longCountAsync(...args: unknown[]): Promise<unknown> {
    return terminals.count(this.#plan, args);
  }

  /** Whether there is an element. The first worker to find one ends the query. */
  anyAsync(signal?: AbortSignal): Promise<boolean>;
  /** Whether an element passes a test. The first worker to find one ends the query. */
  anyAsync(predicate: (element: T) => unknown, signal?: AbortSignal): Promise<boolean>;
  anyAsync(...args: unknown[]): Promise<unknown> {
    return terminals.any(this.#plan, args);
  }

  /** Whether every element passes a test. The first worker to find one that fails ends the query. */
  allAsync(predicate: (element: T) => unknown, signal?: AbortSignal): Promise<boolean>;
  allAsync(predicate: unknown, signal?: AbortSignal): Promise<boolean> {
    return terminals.all(this.#plan, predicate, signal);
  }

  /** Adds up the workers' sums. With fractions, the last digits may differ from run to run. */
  sumAsync(this: AsyncIterable<number | null | undefined>, signal?: AbortSignal): Promise<number>;
  /** Adds up the workers' sums. */
  sumAsync(this: AsyncIterable<bigint | null | undefined>, signal?: AbortSignal): Promise<bigint>;
  /** The sum of a number from each element, found in the workers. */
  sumAsync(
    selector: (element: T) => Awaitable<number | null | undefined>,
    signal?: AbortSignal,
  ): Promise<number>;
  /** The sum of a bigint from each element, found in the workers. */
  sumAsync(
    selector: (element: T) => Awaitable<bigint | null | undefined>,
    signal?: AbortSignal,
  ): Promise<bigint>;
  sumAsync(...args: unknown[]): Promise<unknown> {
    return terminals.sum(this.#plan, args);
  }

  /** The mean, from each worker's sum and count. */
  averageAsync<TValue extends number | bigint | null | undefined>(
    this: AsyncIterable<TValue>,
    signal?: AbortSignal,
  ): Promise<Average<TValue>>;
  /** The mean of a number from each element, found in the workers. */
  averageAsync<TValue extends number | bigint | null | undefined>(
    selector: (element: T) => Awaitable<TValue>,
    signal?: AbortSignal,
  ): Promise<Average<TValue>>;
  averageAsync(...args: unknown[]): Promise<unknown> {
    return terminals.average(this.#plan, args);
  }

  /** The least of the workers' least elements. */
  minAsync<TValue>(
    this: AsyncIterable<TValue>,
    signal?: AbortSignal,
  ): Promise<NullAsUndefined<TValue>>;
  /** The least of a value from each element, found in the workers. */
  minAsync<TValue>(
    selector: (element: T) => Awaitable<TValue>,
    signal?: AbortSignal,
  ): Promise<NullAsUndefined<TValue>>;
  /** The least element by a comparer, which reads the merged results. */
  minAsync<TValue>(
    this: AsyncIterable<TValue>,
    comparer: ComparerObject<NonNullable<TValue>>,
    signal?: AbortSignal,
  ): Promise<NullAsUndefined<TValue>>;
  minAsync(...args: unknown[]): Promise<unknown> {
    return terminals.extreme(this.#plan, -1, args);
  }

  /** The greatest of the workers' greatest elements. */
  maxAsync<TValue>(
    this: AsyncIterable<TValue>,
    signal?: AbortSignal,
  ): Promise<NullAsUndefined<TValue>>;
  /** The greatest of a value from each element, found in the workers. */
  maxAsync<TValue>(
    selector: (element: T) => Awaitable<TValue>,
    signal?: AbortSignal,
  ): Promise<NullAsUndefined<TValue>>;
  /** The greatest element by a comparer, which reads the merged results. */
  maxAsync<TValue>(
    this: AsyncIterable<TValue>,
    comparer: ComparerObject<NonNullable<TValue>>,
    signal?: AbortSignal,
  ): Promise<NullAsUndefined<TValue>>;
  maxAsync(...args: unknown[]): Promise<unknown> {
    return terminals.extreme(this.#plan, 1, args);
  }

  /**
   * Folds each chunk in a worker, from a new seed, and joins the totals with `combine`. As there are
   * many chunks, the seed must change nothing: 0 for a sum, 1 for a product. `func` may change its
   * total. A function given as the seed makes the seed.
   * @example
   * ```ts
   * await [1, 2, 3].asParallel().aggregateAsync(0, (sum, n) => sum + n * n, (a, b) => a + b);
   * ```
   */
  aggregateAsync<TTotal>(
    seed: TTotal | (() => TTotal),
    func: (total: TTotal, element: T) => Awaitable<TTotal>,
    combine: (first: TTotal, second: TTotal) => Awaitable<TTotal>,
    signal?: AbortSignal,
  ): Promise<TTotal>;
  /** Folds each chunk in a worker, joins the totals with `combine`, and makes a result of that. */
  aggregateAsync<TTotal, TResult>(
    seed: TTotal | (() => TTotal),
    func: (total: TTotal, element: T) => Awaitable<TTotal>,
    combine: (first: TTotal, second: TTotal) => Awaitable<TTotal>,
    resultSelector: (total: TTotal) => Awaitable<TResult>,
    signal?: AbortSignal,
  ): Promise<TResult>;
  /** Folds the merged results, one at a time. Only the form with `combine` folds in the workers. */
  aggregateAsync(func: (total: T, element: T) => Awaitable<T>, signal?: AbortSignal): Promise<T>;
  /** Folds the merged results from a seed. Only the form with `combine` folds in the workers. */
  aggregateAsync<TTotal>(
    seed: TTotal,
    func: (total: TTotal, element: T) => Awaitable<TTotal>,
    signal?: AbortSignal,
  ): Promise<TTotal>;
  /** Folds the merged results from a seed, and makes a result of the total. */
  aggregateAsync<TTotal, TResult>(
    seed: TTotal,
    func: (total: TTotal, element: T) => Awaitable<TTotal>,
    resultSelector: (total: TTotal) => Awaitable<TResult>,
    signal?: AbortSignal,
  ): Promise<TResult>;
  aggregateAsync(...args: unknown[]): Promise<unknown> {
    return terminals.hasCombiner(args)
      ? terminals.aggregate(this.#plan, args)
      : Reflect.apply(AsyncEnumerable.prototype.aggregateAsync, this, args);
  }
}
