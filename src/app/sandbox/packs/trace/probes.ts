// A probe stands between two operators and passes on everything that the later one could ask of the
// earlier, so that the engine takes the same decisions with it as without.
import {
  arrayOf,
  AsyncSource,
  type Count,
  type Cursor,
  endOfSequence,
  ArraySource,
  Source,
  toArray,
} from '../../../../engine/host.ts';
import { withoutProxy } from './inspect.ts';

/** Hears what one stage does. */
export interface Listener {
  asked(): void;
  gave(value: unknown, index?: number): void;
  ended(): void;
  threw(error: unknown): void;
  closed?(): void;
}

function reporting<T>(work: () => T, listener: Listener): T {
  try {
    return work();
  } catch (error) {
    listener.threw(error);
    throw error;
  }
}

function openProbed(source: Source, listener: Listener): Cursor {
  let input: Cursor;
  try {
    input = reporting(() => source.open(), listener);
  } catch (error) {
    listener.closed?.();
    throw error;
  }
  return {
    next() {
      listener.asked();
      const item = reporting(input.next, listener);
      if (item === endOfSequence) listener.ended();
      else listener.gave(item);
      return item;
    },
    close() {
      try {
        input.close();
      } finally {
        listener.closed?.();
      }
    },
  };
}

/** The elements of a sort that ends with its last. Only that one is looked at. */
function readLast(read: () => unknown[], listener: Listener): unknown[] {
  try {
    listener.asked();
    const items = reporting(read, listener);
    if (items.length > 0) listener.gave(items.at(-1));
    return items;
  } finally {
    listener.closed?.();
  }
}

export function probe(source: Source, listener: Listener): Source {
  const { traits, plan } = source;
  const count: Count = () => source.count();
  const open = (): Cursor => openProbed(source, listener);
  // A fused loop or a flattened concatenation does the same work as cursors, so those plans go.
  if (plan?.kind !== 'sorted') {
    return new Source(open, traits, count, plan?.kind === 'counted' ? plan : undefined);
  }
  return new Source(open, traits, count, {
    kind: 'sorted',
    slice: (start, end) => probe(plan.slice(start, end), listener),
    toArray: () => toArray(new Source(open, traits)),
    last: () => readLast(plan.last, listener),
  });
}

/** For an operator that works on an array itself, if it is given one: the probe is an array too. */
function probeArray(
  source: Source,
  listener: Listener,
  onRead: (value: unknown, index: number, length: number) => void,
): Source {
  const array = arrayOf(source);
  const probed = probe(source, listener);
  if (!array) return probed;
  const items = new Proxy(array, {
    get(_, key) {
      const value: unknown = Reflect.get(array, key);
      const index = typeof key === 'string' ? Number(key) : NaN;
      if (!Number.isNaN(index)) onRead(value, index, withoutProxy(array).length);
      return value;
    },
  });
  return Object.assign(new ArraySource(items), { open: probed.open, count: probed.count });
}

/** For the operators that go straight to an array's length, its end, or one of its elements. */
export function probeByIndex(source: Source, listener: Listener): Source {
  return probeArray(source, listener, (value, index) => {
    listener.asked();
    listener.gave(value, index);
  });
}

/** A sort goes through an array once for each key, and once more to arrange it. The first counts. */
export function probeForSort(source: Source, listener: Listener): Source {
  let next = 0;
  return probeArray(source, listener, (value, index, length) => {
    if (index !== next) return;
    listener.asked();
    listener.gave(value);
    if (++next < length) return;
    listener.asked();
    listener.ended();
  });
}

/** Listens beside each promise and hands on the promise itself, so no step comes a turn later. */
export function probeAsyncIterator(
  iterator: AsyncIterator<unknown>,
  listener: Listener,
): AsyncIterableIterator<unknown> {
  const onStep = ({ done, value }: IteratorResult<unknown>): void => {
    if (!done) return listener.gave(value);
    listener.ended();
    listener.closed?.();
  };
  const onError = (error: unknown): void => {
    listener.threw(error);
    listener.closed?.();
  };
  return {
    next() {
      listener.asked();
      const step = iterator.next();
      step.then(onStep, onError);
      return step;
    },
    return(value) {
      listener.closed?.();
      return iterator.return?.(value) ?? Promise.resolve({ done: true, value });
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

export function probeAsync(source: AsyncSource, listener: Listener): AsyncSource {
  return new AsyncSource(
    signal => probeAsyncIterator(source.open(signal), listener),
    source.traits,
  );
}
