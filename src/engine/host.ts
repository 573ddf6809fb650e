// The entry point for code that builds on the engine: the dump, the providers and the trace.
// It is left out of the package's `exports`, so that it stays free to change.
export { asyncSourceOf, abortableSource } from './async/adapters.ts';
export { cancellable, checkSignal, splitSignal, withCancellation } from './async/cancellation.ts';
export { drain, runFold } from './async/fold.ts';
export { buffered, select } from './async/operators/index.ts';
export { andThen, AsyncSource, isPromise } from './async/source.ts';
export { isKeyValuePair, keyValuePair } from './collections/key-value-pair.ts';
export { hasMethod, sourceKey, sourceOf } from './core/adapters.ts';
export { checkBuffer, setBufferLimit } from './core/buffer-limit.ts';
export { type Callback, checkCount, checkFunction, optionalFunction } from './core/checks.ts';
export {
  badArgument,
  invalidOperation,
  noElements,
  nullKey,
  outOfRange,
  typeName,
  withHint,
} from './core/failures.ts';
export { collect, type Fold, toArray } from './core/fold.ts';
export { isKnownInfinite, isOneShot } from './core/inspect.ts';
export { arrayOf, ArraySource } from './core/array-source.ts';
export { type Count, type Cursor, endOfSequence, type Plan, Source } from './core/source.ts';
export { mayEnd, type Traits } from './core/traits.ts';
export * as errors from './errors.ts';
export { elementBounds } from './operators/elements.ts';
export { selectManyArguments } from './operators/index.ts';
export * as operators from './operators/index.ts';
export { type Bounds, skipBounds, takeBounds } from './operators/partitioning.ts';
export { isFromEnd } from './position.ts';
