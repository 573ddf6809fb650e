import { isOneShot } from '../../engine/host.ts';
import { from, fromAsync, OrderedAsyncEnumerable, OrderedEnumerable } from '../../engine/index.ts';
import { describeCollection } from './collections.ts';
import { isAsyncIterable, isIterable } from './describe.ts';
import type { ValueNode } from './nodes.ts';
import { describeStream } from './pending.ts';
import { peekInto, type AnyIterator } from './replay.ts';
import { rootPosition, type CaptureContext } from './context.ts';

/** A sequence that can be read only once, after the dump has read ahead in it. */
export interface PeekedSequence {
  readonly root: ValueNode;
  /** Yields every element, those that were dumped included. */
  readonly value: unknown;
  /** Closes the sequence, which the dump has left open. */
  close(): unknown;
}

type Step = IteratorResult<unknown>;

const finished = (value: unknown): Step => ({ done: true, value });

/** Describes a one-shot sequence without taking its elements from the program. */
export function describeOneShot(
  value: unknown,
  context: CaptureContext,
): PeekedSequence | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (value instanceof ReadableStream) return peekReadable(value, context);
  if (!isOneShot(value)) return undefined;
  if (isIterable(value)) return peekSync(value, context);
  return isAsyncIterable(value) ? peekAsync(value, context) : undefined;
}

function peekSync(source: Iterable<unknown>, context: CaptureContext): PeekedSequence {
  const iterator = canPatchInPlace(source)
    ? (source as IterableIterator<unknown>)
    : delegateTo(source);
  const peek = peekInto<Step>(iterator, finished);
  const root = describeCollection(source, { [Symbol.iterator]: () => peek }, rootPosition, context);
  peek.end();
  return {
    root,
    value: isIterator(source) ? iterator : keepOrdering(source, from(iterator)),
    close: () => iterator.return?.(),
  };
}

function peekAsync(source: AsyncIterable<unknown>, context: CaptureContext): PeekedSequence {
  const iterator = canPatchInPlace(source)
    ? (source as AsyncIterableIterator<unknown>)
    : delegateToAsync(source);
  const peek = peekInto(iterator as AnyIterator<Promise<Step>>, async value => finished(value));
  async function* elements(): AsyncGenerator<unknown> {
    try {
      yield* { [Symbol.asyncIterator]: () => peek };
    } finally {
      peek.end();
    }
  }
  return {
    root: describeStream(source, elements(), rootPosition, context),
    value: isIterator(source) ? iterator : keepOrdering(source, fromAsync(iterator)),
    close: () => iterator.return?.(),
  };
}

function peekReadable(source: ReadableStream<unknown>, context: CaptureContext): PeekedSequence {
  const [shown, kept] = source.tee();
  const reader = shown.getReader();
  const elements: AsyncIterable<unknown> = {
    [Symbol.asyncIterator]: () => ({
      next: () => reader.read() as Promise<Step>,
      // Cancelling one branch settles only once the other has ended, so it is not awaited.
      return: async () => finished(void reader.cancel().catch(() => undefined)),
    }),
  };
  return {
    root: describeStream(source, elements, rootPosition, context),
    value: kept,
    close: () => (kept.locked ? undefined : kept.cancel()),
  };
}

function isIterator(value: object): boolean {
  return typeof Reflect.get(value, 'next') === 'function';
}

/** An iterator is changed in place to replay, so that the program's own variable keeps working. */
function canPatchInPlace(source: object): boolean {
  return isIterator(source) && Object.isExtensible(source);
}

function* delegateTo<T>(source: Iterable<T>): Generator<T> {
  yield* source;
}

async function* delegateToAsync<T>(source: AsyncIterable<T>): AsyncGenerator<T> {
  yield* source;
}

/** `thenBy` needs the unsorted source again. The original query's throws an error that says so. */
function keepOrdering(query: object, replay: object): object {
  if (!(query instanceof OrderedEnumerable || query instanceof OrderedAsyncEnumerable))
    return replay;
  return Object.assign(replay, {
    thenBy: query.thenBy.bind(query),
    thenByDescending: query.thenByDescending.bind(query),
  });
}
