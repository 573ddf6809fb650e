import { markStarted, hasMethod, sourceKey, sourceOf } from '../core/adapters.ts';
import { badArgument } from '../core/failures.ts';
import type { Source } from '../core/source.ts';
import { oneShotTrait, type Traits } from '../core/traits.ts';
import { cancellable, done, abortableIterator } from './cancellation.ts';
import { AsyncSource, canAbort, defer, isPromise } from './source.ts';

export function abortableSource(
  open: (signal: AbortSignal) => AsyncIterator<unknown>,
  traits: Traits,
): AsyncSource {
  return new AsyncSource(signal => abortableIterator(() => open(signal), signal), traits);
}

const elementsBetweenPauses = 2 ** 14;

function fromSync(source: Source): AsyncSource {
  return abortableSource(signal => {
    const iterator = source[Symbol.iterator]();
    let count = 0;
    return {
      async next() {
        // Microtasks alone never let a timer run, and a timer may be what aborts the query.
        if (++count % elementsBetweenPauses === 0 && canAbort(signal)) {
          await new Promise(resume => setTimeout(resume));
        }
        const step = iterator.next();
        return isPromise(step.value) ? { value: await step.value } : step;
      },
      return: async () => iterator.return?.() as IteratorResult<unknown>,
    };
  }, source.traits);
}

/** A reader, unlike a stream's own iterator, exists in every browser and cancels a pending read. */
function fromStream(stream: ReadableStream): AsyncSource {
  return abortableSource(() => {
    const reader = markStarted(stream).getReader();
    return {
      async next() {
        const step = await reader.read();
        if (step.done) reader.releaseLock();
        return step as IteratorResult<unknown>;
      },
      async return() {
        await reader.cancel().finally(() => reader.releaseLock());
        return done;
      },
    };
  }, oneShotTrait);
}

function fromAsyncIterable(iterable: AsyncIterable<unknown>): AsyncSource {
  return abortableSource(
    () => {
      const iterator = iterable[Symbol.asyncIterator]();
      return Object.is(iterator, iterable) ? markStarted(iterator) : iterator;
    },
    hasMethod(iterable, 'next') ? oneShotTrait : 0,
  );
}

function fromPromise(promise: PromiseLike<unknown>): AsyncSource {
  return defer(async signal => {
    const value = await cancellable(signal, async () => promise);
    const isSequence =
      typeof value === 'object' &&
      [Symbol.iterator, Symbol.asyncIterator, 'getReader'].some(key => hasMethod(value, key));
    return asyncSourceOf(isSequence ? value : [value]);
  }, 0);
}

/** The source of whatever a user passed as the sequence called `name`. Reads nothing. */
export function asyncSourceOf(value: unknown, name = 'source'): AsyncSource {
  if (value instanceof AsyncSource) return value;
  const own = (value as { [sourceKey]?: unknown } | undefined)?.[sourceKey];
  if (own instanceof AsyncSource) return own;
  if (hasMethod(value, 'getReader')) return fromStream(value as ReadableStream);
  if (hasMethod(value, Symbol.asyncIterator)) {
    return fromAsyncIterable(value as AsyncIterable<unknown>);
  }
  if (hasMethod(value, Symbol.iterator)) return fromSync(sourceOf(value));
  if (isPromise(value)) return fromPromise(value);
  if (typeof value === 'function') return defer(signal => asyncSourceOf(value(signal), name), 0);
  throw badArgument(value, name, 'an iterable, a promise or a ReadableStream');
}
