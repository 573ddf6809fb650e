/** A value, or a promise of it. */
export type Awaitable<T> = T | PromiseLike<T>;

/** A sequence, sync or async. */
export type AnyIterable<T> = AsyncIterable<T> | Iterable<T>;

/** What `fromAsync` accepts. A function is called for each run, with that run's signal. */
export type AsyncEnumerableSource<T> =
  | AsyncIterable<T>
  | Iterable<Awaitable<T>>
  | ReadableStream<T>
  | PromiseLike<(AnyIterable<T> & object) | ReadableStream<T>>
  | ((signal: AbortSignal) => Awaitable<AnyIterable<T> | ReadableStream<T>>);

/** How `toOutputAsync` writes a sequence. Every index is the element's position in the sequence. */
export interface AsyncOutputOptions<T, TLine = T, TSummary = never> {
  /** Chooses the elements to write. By default all are written. */
  where?(element: T, index: number, signal: AbortSignal): unknown;
  /** Makes what is written for an element. By default that is the element itself. */
  format?(element: T, index: number, signal: AbortSignal): Awaitable<TLine>;
  /** Writes one line. By default it goes to the console. */
  write?(line: NoInfer<TLine | TSummary>, index: number, signal: AbortSignal): unknown;
  /** Makes a last line from the number of elements written. */
  summary?(count: number, signal: AbortSignal): Awaitable<TSummary>;
}

/** Receives the values of an observable, and then its error or its completion. */
export interface Observer<T> {
  next: (value: T) => void;
  error: (error: unknown) => void;
  complete: () => void;
}

/** Ends a subscription. */
export interface Subscription {
  unsubscribe(): void;
}

/** What `fromObservable` accepts. `subscribe` may return a subscription, or a function to end it. */
export interface Subscribable<T> {
  subscribe(observer: Observer<T>): unknown;
}

/** What `toObservable` returns. RxJS's `from` accepts it. */
export interface Observable<T> {
  subscribe(observer: Partial<Observer<T>> | ((value: T) => void)): Subscription;
}
