import { getEventListeners } from 'node:events';
import { describe, expect, test, vi } from 'vitest';
import { AsyncEnumerable, fromAsync } from '../index.ts';
import { failureOf } from '../testing/flavours.ts';
import { immediate, lazy, otherSequence } from '../testing/operators.ts';

const reason = new Error('Enough.');
const forever = () => new Promise<never>(() => {});

/** Gives its elements and then falls silent, never ending. */
function silentAfter(...items: number[]) {
  let notify: () => void;
  const source = {
    isSilent: new Promise<void>(resolve => (notify = resolve)),
    close: vi.fn(async () => ({ done: true, value: undefined })),
    [Symbol.asyncIterator]: () => ({
      next: async () => (items.length > 0 ? { value: items.shift() } : (notify(), forever())),
      return: source.close,
    }),
  };
  return source;
}

const valuesOf = (args: object) =>
  Object.values(args).map(value =>
    value === otherSequence ? [1, 2] : value?.name === 'list' ? () => [1] : value,
  );

const runs = [
  ...immediate.map(([name, args]) => ({
    name,
    args,
    run: (query, values, signal) => query[`${name}Async`](...values, signal),
  })),
  ...lazy
    .filter(([name]) => name !== 'asEnumerable')
    .map(([name, args]) => ({
      name,
      args,
      run(query, values, signal) {
        const receiver = name.startsWith('then') ? query.order(() => 0) : query;
        return receiver[name](...values).toArrayAsync(signal);
      },
    })),
];

describe.each(runs)('$name (%#)', ({ name, args, run }) => {
  test('rejects while its source is silent, and closes it', async () => {
    const controller = new AbortController();
    const source = silentAfter(1);
    const failure = failureOf(() => run(fromAsync(source), valuesOf(args), controller.signal));
    await source.isSilent;
    controller.abort(reason);
    expect(await failure).toBe(reason);
    expect(source.close).toHaveBeenCalledOnce();
  });

  test('gives its callbacks the signal last, and leaves no listener on it', async () => {
    const { signal } = new AbortController();
    const values = valuesOf(args).map(value =>
      typeof value === 'function' ? vi.fn(value) : value,
    );
    await run(fromAsync([1, 2, 3]), values, signal);
    const callbacks = values.filter(
      (value, index) => vi.isMockFunction(value) && !(name === 'groupBy' && index === 1),
    );
    for (const callback of callbacks) expect(callback.mock.lastCall.at(-1)).toBe(signal);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

test('an aborted signal rejects before anything is opened', async () => {
  const open = vi.fn(() => [1]);
  const signal = AbortSignal.abort(reason);
  await expect(fromAsync(open).take(0).countAsync(signal)).rejects.toBe(reason);
  await expect(fromAsync(open).withCancellation(signal).countAsync()).rejects.toBe(reason);
  expect(open).not.toHaveBeenCalled();
});

test.each([
  ['a terminal operator', (query, signal) => query.toArrayAsync(signal)],
  [
    'withCancellation',
    (query, signal) => query.withCancellation(signal)[Symbol.asyncIterator]().next(),
  ],
  [
    'the outer of two signals',
    (query, signal) => query.withCancellation(new AbortController().signal).anyAsync(signal),
  ],
])('%s does not wait for a callback that ignores the signal', async (_, run) => {
  const controller = new AbortController();
  const source = silentAfter(1);
  const query = fromAsync(source).select(
    () => (queueMicrotask(() => controller.abort(reason)), forever()),
  );
  await expect(run(query, controller.signal)).rejects.toBe(reason);
  expect(source.close).toHaveBeenCalledOnce();
});

test('an abort in the body of a loop ends it, even over buffered elements', async () => {
  const controller = new AbortController();
  const seen: number[] = [];
  const failure = await failureOf(async () => {
    for await (const n of fromAsync([3, 2, 1]).order().withCancellation(controller.signal)) {
      seen.push(n);
      controller.abort();
    }
  });
  expect([seen, failure.name]).toEqual([[1], 'AbortError']);
});

test('a timer can abort a query that never has to wait', async () => {
  const query = AsyncEnumerable.infiniteSequence(0, 1);
  const failure = await failureOf(() => query.anyAsync(n => n < 0, AbortSignal.timeout(1)));
  expect(failure.name).toBe('TimeoutError');
});

test('a signal may stand in the place of an optional argument, or after it', async () => {
  const { signal } = new AbortController();
  expect(await fromAsync([]).firstOrDefaultAsync(signal)).toBeUndefined();
  expect(await fromAsync([]).firstOrDefaultAsync(7, signal)).toBe(7);
  expect(await fromAsync([1, 2]).aggregateAsync((a, b) => a + b, undefined)).toBe(3);
  expect((await fromAsync([[1, 2]]).toDictionaryAsync(signal)).get(1)).toBe(2);
});

test('something else in the place of a signal is refused at the call', () => {
  const controller = new AbortController();
  const error = expect.objectContaining({ name: 'ArgumentError', paramName: 'signal' });
  expect(() => fromAsync([]).toArrayAsync(controller)).toThrow(error);
  expect(() => fromAsync([]).countAsync(Boolean, controller)).toThrow(error);
  expect(() => fromAsync([]).withCancellation(controller)).toThrow(error);
});
