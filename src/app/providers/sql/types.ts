// What the editor shows of LINQ to SQL. An operator that is not here has no SQL.
import type {
  Average,
  ElementSelector,
  Enumerable,
  Grouping,
  IndexFromEnd,
  KeyValuePair,
  NullAsUndefined,
} from '../../../engine/index.ts';

type InMemoryOperator =
  | 'toArray'
  | 'toList'
  | 'toDictionary'
  | 'toHashSet'
  | 'toLookup'
  | 'toAsyncEnumerable'
  | 'forEach'
  | 'toOutput';

/**
 * A query that the database runs: .NET's `IQueryable<T>`. Its lambdas are not called, but translated
 * to one SQL statement, which runs each time that the query is read.
 * @example
 * ```ts
 * db.employees.where(e => e.age > 30).select(e => e.name).dump();
 * ```
 */
export interface Queryable<T> extends Iterable<T>, Pick<Enumerable<T>, InMemoryOperator> {
  /** The statement that reading the query would run now. It runs nothing. */
  toSql(): string;
  /** Leaves the database: the operators after this one run in memory, on the rows that come back. */
  asEnumerable(): Enumerable<T>;
  /** The query itself. */
  asQueryable(): Queryable<T>;
  /** Passes the query to a function of your own, and returns its result. */
  pipe<TResult>(operator: (source: Queryable<T>) => TResult): TResult;

  /** Keeps the rows that pass a test: `WHERE`, or `HAVING` after `groupBy`. */
  where<S extends T>(predicate: (element: T) => element is S): Queryable<S>;
  /** Keeps the rows that pass a test: `WHERE`, or `HAVING` after `groupBy`. */
  where(predicate: (element: T) => unknown): Queryable<T>;
  /** Makes a value from each row: `SELECT`. Only the columns that it uses are fetched. */
  select<TResult>(selector: (element: T) => TResult): Queryable<TResult>;
  /** Gives the elements of a sequence for each row: a join. */
  selectMany<TResult>(selector: (element: T) => Iterable<TResult>): Queryable<TResult>;
  /** Pairs each row with the elements of a sequence: a join. */
  selectMany<TPart, TResult>(
    collectionSelector: (element: T) => Iterable<TPart>,
    resultSelector: (element: T, part: TPart) => TResult,
  ): Queryable<TResult>;

  /** Sorts by a key: `ORDER BY`. Text sorts by its character codes, so `Z` comes before `a`. */
  orderBy(keySelector: (element: T) => unknown): OrderedQueryable<T>;
  /** Sorts by a key, greatest first: `ORDER BY … DESC`. */
  orderByDescending(keySelector: (element: T) => unknown): OrderedQueryable<T>;
  /** Sorts by the elements themselves. */
  order(): OrderedQueryable<T>;
  /** Sorts by the elements themselves, greatest first. */
  orderDescending(): OrderedQueryable<T>;
  /** Turns the order around. The query must be sorted. */
  reverse(): Queryable<T>;
  /** Puts the rows in a random order: `ORDER BY random()`. */
  shuffle(): Queryable<T>;

  /** Keeps the first rows: `LIMIT`. Sort first, or the database picks any. */
  take(count: number | { start?: number; end?: number }): Queryable<T>;
  /** Leaves out the first rows: `OFFSET`. Sort first, or the database picks any. */
  skip(count: number): Queryable<T>;
  /** Keeps the last rows. The query must be sorted. */
  takeLast(count: number): Queryable<T>;
  /** Leaves out the last rows. The query must be sorted. */
  skipLast(count: number): Queryable<T>;

  /** Groups the rows by a key: `GROUP BY`. Aggregates of a group are worked out in the database. */
  groupBy<TKey>(keySelector: (element: T) => TKey): Queryable<Grouping<TKey, T>>;
  /** Groups a value of each row by a key. */
  groupBy<TKey, TElement>(
    keySelector: (element: T) => TKey,
    elementSelector: ElementSelector<T, TElement, [key: TKey, elements: Enumerable<T>]>,
  ): Queryable<Grouping<TKey, TElement>>;
  /** Groups the rows by a key, and makes a result from each group. */
  groupBy<TKey, TResult>(
    keySelector: (element: T) => TKey,
    resultSelector: (key: TKey, elements: Enumerable<T>) => TResult,
  ): Queryable<TResult>;
  /** Groups a value of each row by a key, and makes a result from each group. */
  groupBy<TKey, TElement, TResult>(
    keySelector: (element: T) => TKey,
    elementSelector: (element: T) => TElement,
    resultSelector: (key: TKey, elements: Enumerable<TElement>) => TResult,
  ): Queryable<TResult>;
  /** Counts the rows of each key: `GROUP BY` with `count(*)`. */
  countBy<TKey>(keySelector: (element: T) => TKey): Queryable<KeyValuePair<TKey, number>>;

  /** Pairs the rows that have equal keys: `INNER JOIN`. */
  join<TInner, TKey, TResult = [outer: T, inner: TInner]>(
    inner: Iterable<TInner>,
    outerKeySelector: (outer: T) => TKey,
    innerKeySelector: (inner: TInner) => TKey,
    resultSelector?: (outer: T, inner: TInner) => TResult,
  ): Queryable<TResult>;
  /** Like `join`, but keeps an outer row that has no partner: `LEFT JOIN`. */
  leftJoin<TInner, TKey, TResult = [outer: T, inner: TInner | undefined]>(
    inner: Iterable<TInner>,
    outerKeySelector: (outer: T) => TKey,
    innerKeySelector: (inner: TInner) => TKey,
    resultSelector?: (outer: T, inner: TInner | undefined) => TResult,
  ): Queryable<TResult>;
  /** Like `join`, but keeps an inner row that has no partner: `RIGHT JOIN`. */
  rightJoin<TInner, TKey, TResult = [outer: T | undefined, inner: TInner]>(
    inner: Iterable<TInner>,
    outerKeySelector: (outer: T) => TKey,
    innerKeySelector: (inner: TInner) => TKey,
    resultSelector?: (outer: T | undefined, inner: TInner) => TResult,
  ): Queryable<TResult>;
  /** Like `join`, but keeps the rows of both sides that have no partner: `FULL JOIN`. */
  fullJoin<TInner, TKey, TResult = [outer: T | undefined, inner: TInner | undefined]>(
    inner: Iterable<TInner>,
    outerKeySelector: (outer: T) => TKey,
    innerKeySelector: (inner: TInner) => TKey,
    resultSelector?: (outer: T | undefined, inner: TInner | undefined) => TResult,
  ): Queryable<TResult>;
  /** Pairs each row with all its partners: a subquery, or a join if `selectMany` follows. */
  groupJoin<TInner, TKey, TResult = Grouping<T, TInner>>(
    inner: Iterable<TInner>,
    outerKeySelector: (outer: T) => TKey,
    innerKeySelector: (inner: TInner) => TKey,
    resultSelector?: (outer: T, matches: Enumerable<TInner>) => TResult,
  ): Queryable<TResult>;
  /** Gives one default if there are no rows. After a second `from`, it makes a `LEFT JOIN`. */
  defaultIfEmpty<TDefault = undefined>(defaultValue?: TDefault): Queryable<T | TDefault>;

  /** Drops repeated rows: `DISTINCT`. */
  distinct(): Queryable<T>;
  /** Keeps the first row of each key. */
  distinctBy(keySelector: (element: T) => unknown): Queryable<T>;
  /** The rows of both queries: `UNION ALL`. */
  concat(second: Iterable<T>): Queryable<T>;
  /** The rows of both queries, each once: `UNION`. */
  union(second: Iterable<T>): Queryable<T>;
  /** The first row of each key in both queries. */
  unionBy(second: Iterable<T>, keySelector: (element: T) => unknown): Queryable<T>;
  /** The rows that are in both queries, each once: `INTERSECT`. */
  intersect(second: Iterable<T>): Queryable<T>;
  /** The rows that are not in the second query, each once: `EXCEPT`. */
  except(second: Iterable<T>): Queryable<T>;
  /** The first row of each key that is among the given keys. */
  intersectBy<TKey>(second: Iterable<TKey>, keySelector: (element: T) => TKey): Queryable<T>;
  /** The first row of each key that is not among the given keys. */
  exceptBy<TKey>(second: Iterable<TKey>, keySelector: (element: T) => TKey): Queryable<T>;

  /** Fetches the first row that passes the test: `LIMIT 1`. Throws if there is none. */
  first(predicate?: (element: T) => unknown): T;
  /** Fetches the first row that passes the test, or gives the default. */
  firstOrDefault: OrDefault<T>;
  /** Fetches the last row that passes the test. The query must be sorted. Throws if there is none. */
  last(predicate?: (element: T) => unknown): T;
  /** Fetches the last row that passes the test, or gives the default. The query must be sorted. */
  lastOrDefault: OrDefault<T>;
  /** Fetches the only row that passes the test: `LIMIT 2`. Throws if there is none, or a second. */
  single(predicate?: (element: T) => unknown): T;
  /** Fetches the only row that passes the test, or gives the default. Throws if there is a second. */
  singleOrDefault: OrDefault<T>;
  /** Fetches the row at a position. Throws if there is none. */
  elementAt(index: number | IndexFromEnd): T;
  /** Fetches the row at a position, or gives undefined. */
  elementAtOrDefault(index: number | IndexFromEnd): T | undefined;
  /** Fetches the row with the least key, or gives undefined if there are no rows. */
  minBy(keySelector: (element: T) => unknown): T | undefined;
  /** Fetches the row with the greatest key, or gives undefined if there are no rows. */
  maxBy(keySelector: (element: T) => unknown): T | undefined;

  /** Asks whether a row passes the test, or without one, whether there is a row: `EXISTS`. */
  any(predicate?: (element: T) => unknown): boolean;
  /** Asks whether every row passes the test: `NOT EXISTS`. */
  all(predicate: (element: T) => unknown): boolean;
  /** Asks whether a row equals the value. */
  contains(value: T): boolean;
  /** Counts the rows that pass the test, in the database: `count(*)`. */
  count(predicate?: (element: T) => unknown): number;
  /** The same as `count`. */
  longCount(predicate?: (element: T) => unknown): number;
  /** Adds up the numbers, in the database. With no rows, it is 0. */
  sum(this: Iterable<number | null | undefined>): number;
  /** Adds up a number of each row, in the database. With no rows, it is 0. */
  sum(selector: (element: T) => number | null | undefined): number;
  /** The mean of the numbers: `avg`. Throws if there are no rows. */
  average<TValue extends number | null | undefined>(this: Iterable<TValue>): Average<TValue>;
  /** The mean of a number of each row: `avg`. Throws if there are no rows. */
  average<TValue extends number | null | undefined>(
    selector: (element: T) => TValue,
  ): Average<TValue>;
  /** The least element, or the least of a value of each. Throws if there are no rows. */
  min<TValue = T>(selector?: (element: T) => TValue): NullAsUndefined<TValue>;
  /** The greatest element, or the greatest of a value of each. Throws if there are no rows. */
  max<TValue = T>(selector?: (element: T) => TValue): NullAsUndefined<TValue>;
}

interface OrDefault<T> {
  (predicate?: (element: T) => unknown): T | undefined;
  <TDefault = T>(defaultValue: TDefault): T | TDefault;
  <TDefault = T>(predicate: (element: T) => unknown, defaultValue: TDefault): T | TDefault;
}

/** A sorted query, whose ties further keys can decide: .NET's `IOrderedQueryable<T>`. */
export interface OrderedQueryable<T> extends Queryable<T> {
  /** Decides ties by another key. */
  thenBy(keySelector: (element: T) => unknown): OrderedQueryable<T>;
  /** Decides ties by another key, greatest first. */
  thenByDescending(keySelector: (element: T) => unknown): OrderedQueryable<T>;
}

/** A table: a query for all its rows, which also takes changes. `TNew` is what an insert needs. */
export interface Table<T, TNew = Partial<T>> extends Queryable<T> {
  /** Marks a new row for `submitChanges`, which fills in what the database chose, such as its id. */
  insertOnSubmit(row: TNew): void;
  /** Marks several new rows for `submitChanges`. */
  insertAllOnSubmit(rows: Iterable<TNew>): void;
  /** Marks a row that a query gave you, for `submitChanges` to delete. */
  deleteOnSubmit(row: T): void;
  /** Marks several rows, such as all those of a query, for `submitChanges` to delete. */
  deleteAllOnSubmit(rows: Iterable<T>): void;
}

/** The rows that `submitChanges` would write. */
export interface ChangeSet {
  inserts: object[];
  updates: object[];
  deletes: object[];
}

/** A database, with a property for each table: .NET's `DataContext`. */
export interface DataContext {
  /**
   * Writes the marked inserts and deletes, and the edits to rows that queries gave you, in one
   * transaction. If one fails, none is written. The next run starts from the original data again.
   * @example
   * ```ts
   * db.employees.single(e => e.id === 1).salary += 100;
   * db.submitChanges();
   * ```
   */
  submitChanges(): void;
  /** The rows that `submitChanges` would write. */
  getChangeSet(): ChangeSet;
  /**
   * Runs SQL of your own at once, and gives its rows. Each `${value}` becomes a parameter.
   * @example
   * ```ts
   * db.executeQuery`SELECT name FROM employees WHERE age > ${30}`.dump();
   * ```
   */
  executeQuery<T = Record<string, unknown>>(
    sql: TemplateStringsArray,
    ...values: unknown[]
  ): Enumerable<T>;
  /** Runs SQL of your own at once, and gives the number of rows that it changed. */
  executeCommand(sql: TemplateStringsArray, ...values: unknown[]): number;
}
