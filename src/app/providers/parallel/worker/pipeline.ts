// Elements are pushed through the stages by plain calls. Only a callback that returns a promise
// makes the chain wait, so a chunk of synchronous work runs as one loop.
import {
  andThen,
  asyncSourceOf,
  type Cursor,
  endOfSequence,
  type Fold,
  hasMethod,
  isPromise,
  sourceOf,
} from '../../../../engine/host.ts';
import type { Stage } from '../protocol.ts';

/** Takes an element. Gives true, or a promise of true, once it needs no more. */
export type Sink = (item: unknown) => unknown;

/** Pushes a cursor's elements into a sink and closes it. Gives whether the sink ended early. */
export function pushAll(cursor: Cursor, sink: Sink): unknown {
  let isWaiting = false;
  try {
    for (let item = cursor.next(); item !== endOfSequence; item = cursor.next()) {
      const isDone = sink(item);
      if (isDone === true) return true;
      if (isPromise(isDone)) {
        isWaiting = true;
        return pushRest(isDone, cursor, sink);
      }
    }
    return false;
  } finally {
    if (!isWaiting) cursor.close();
  }
}

async function pushRest(pending: unknown, cursor: Cursor, sink: Sink): Promise<boolean> {
  try {
    while ((await pending) !== true) {
      const item = cursor.next();
      if (item === endOfSequence) return false;
      pending = sink(item);
    }
    return true;
  } finally {
    cursor.close();
  }
}

async function pushAllAsync(sequence: unknown, sink: Sink): Promise<boolean> {
  for await (const item of asyncSourceOf(sequence, 'selector result')) {
    if ((await sink(item)) === true) return true;
  }
  return false;
}

function flatten(sequence: unknown, sink: Sink): unknown {
  return hasMethod(sequence, Symbol.asyncIterator)
    ? pushAllAsync(sequence, sink)
    : pushAll(sourceOf(sequence, 'selector result').open(), sink);
}

function stageSink(stage: Stage, index: number, next: Sink): Sink {
  const { kind, callback, resultSelector, isIndexed } = stage;
  const call: Sink = isIndexed ? item => callback(item, index++) : callback;
  switch (kind) {
    case 'where':
      return item => {
        const passes = call(item);
        if (isPromise(passes)) return passes.then(awaited => awaited && next(item));
        return passes && next(item);
      };
    case 'select':
      return item => andThen(call(item), next);
    case 'selectMany':
      return item => {
        const take: Sink = resultSelector
          ? part => andThen(resultSelector(item, part), next)
          : next;
        return andThen(call(item), sequence => flatten(sequence, take));
      };
  }
}

function foldSink({ predicate, selector, elementSelector, add }: Fold): Sink {
  let sink: Sink = item => add(item, item);
  if (selector && elementSelector) {
    sink = item =>
      andThen(selector(item), key => andThen(elementSelector(item), element => add(key, element)));
  } else if (selector) {
    sink = item => {
      const value = selector(item);
      return isPromise(value) ? value.then(awaited => add(awaited, item)) : add(value, item);
    };
  }
  if (!predicate) return sink;
  return stageSink({ kind: 'where', callback: predicate, isIndexed: false }, 0, sink);
}

/** `start` is the index of the first element. No indexed stage follows one that changes indexes. */
export function pipeline(stages: readonly Stage[], fold: Fold, start: number): Sink {
  return stages.reduceRight((next, stage) => stageSink(stage, start, next), foldSink(fold));
}
