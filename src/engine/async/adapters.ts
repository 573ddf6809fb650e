import { markStarted, ownSourceOf, sourceOf } from '../core/adapters.ts';
import { hasMethod } from '../core/checks.ts';
import { badArgument } from '../core/failures.ts';
import type { Source } from '../core/source.ts';
import { noTraits, oneShot, type Traits } from '../core/traits.ts';
import { cancellable, done, abortableIterator } from './cancellation.ts';
import { AsyncSource, canAbort, defer, isPromise } from './source.ts';

/** A source whose iterator is closed, and whose pending read is rejected, as soon as a run aborts. */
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

/** Uses a reader: a stream's own iterator is missing in some browsers, and cannot cancel a read. */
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
  }, oneShot);
}

function fromAsyncIterable(iterable: AsyncIterable<unknown>): AsyncSource {
  return abortableSource(
    () => {
      const iterator = iterable[Symbol.asyncIterator]();
      return Object.is(iterator, iterable) ? markStarted(iterator) : iterator;
    },
    hasMethod(iterable, 'next') ? oneShot : noTraits,
  );
}

function fromPromise(promise: PromiseLike<unknown>): AsyncSource {
  return defer(async signal => {
    const value = await cancellable(signal, async () => promise);
    const isSequence =
      typeof value === 'object' &&
      [Symbol.iterator, Symbol.asyncIterator, 'getReader'].some(key => hasMethod(value, key));
    return asyncSourceOf(isSequence ? value : [value]);
  }, noTraits);
}

/** The source of whatever a user passed as the argument called `name`. Reads nothing. */
export function asyncSourceOf(value: unknown, name = 'source'): AsyncSource {
  if (value instanceof AsyncSource) return value;
  const own = ownSourceOf(value);
  if (own instanceof AsyncSource) return own;
  if (hasMethod(value, 'getReader')) return fromStream(value as ReadableStream);
  if (hasMethod(value, Symbol.asyncIterator)) {
    return fromAsyncIterable(value as AsyncIterable<unknown>);
  }
  if (hasMethod(value, Symbol.iterator)) return fromSync(sourceOf(value));
  if (isPromise(value)) return fromPromise(value);
  if (typeof value === 'function')
    return defer(signal => asyncSourceOf(value(signal), name), noTraits);
  throw badArgument(value, name, 'an iterable, a promise or a ReadableStream');
}
