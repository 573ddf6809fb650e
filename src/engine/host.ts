// The entry point for code that extends the engine: the sandbox, the dump, the trace and the query
// providers. It is not in the package's `exports`, so it can change. Prefer index.ts where it will do.

// Looking at a value without running it.
export { isKeyValuePair, keyValuePair } from './collections/key-value-pair.ts';
export { isKnownInfinite, isOneShot } from './core/inspect.ts';

// Limiting the memory that a query may take.
export { checkBuffer, setBufferLimit } from './core/buffer-limit.ts';

// Checking arguments and failing as the engine's operators do, with a hint.
export { checkSignal, splitSignal } from './async/cancellation.ts';
export {
  type Callback,
  checkCount,
  checkFunction,
  hasMethod,
  optionalFunction,
} from './core/checks.ts';
export {
  badArgument,
  invalidOperation,
  noElements,
  nullKey,
  outOfRange,
  typeName,
  withHint,
} from './core/failures.ts';

// Reading an operator's overloads, for a provider that offers the same operator.
export { type Bounds, elementBounds, skipBounds, takeBounds } from './operators/bounds.ts';
export { selectManyArguments } from './operators/flattening.ts';
export { groupByArguments } from './operators/grouping.ts';
export { isFromEnd } from './position.ts';

// Reading or wrapping the source behind an `Enumerable`. Its constructor accepts a source.
export { sourceKey, sourceOf } from './core/adapters.ts';
export { arrayOf, ArraySource } from './core/array-source.ts';
export { type Cursor, endOfSequence } from './core/cursor.ts';
export { toArray } from './core/fold.ts';
export { type Count, type Plan, Source } from './core/source.ts';
export { mayEnd, noTraits, type Traits } from './core/traits.ts';
export { slice } from './operators/partitioning.ts';

// The same for an `AsyncEnumerable`.
export { abortableSource, asyncSourceOf } from './async/adapters.ts';
export { cancellable, withCancellation } from './async/cancellation.ts';
export { buffered as bufferedAsync, select as selectAsync } from './async/operators/index.ts';
export { andThen, AsyncSource, isPromise } from './async/source.ts';

// Reducing a sequence to a value with the engine's own rules, as parallel queries do for each chunk.
export { drain, runFold } from './async/fold.ts';
export type { Fold } from './core/fold.ts';
export * as folds from './operators/folds.ts';
