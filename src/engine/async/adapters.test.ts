import { describe, expect, test, vi } from 'vitest';
import { from, fromAsync, fromObservable } from '../index.ts';

async function* numbers() {
  yield* [1, 2];
}

const streamOf = (items: number[], cancel = () => {}) =>
  new ReadableStream({
    pull: stream => (items.length > 0 ? stream.enqueue(items.shift()) : stream.close()),
    cancel,
  });

test.each([
  ['an async generator', numbers()],
  ['an async generator function', numbers],
  ['an iterable', new Set([1, 2])],
  ['an array of promises', [Promise.resolve(1), 2]],
  ['a query', from([1, 2])],
  ['a promise of an array', Promise.resolve([1, 2])],
  ['a promise of a stream', Promise.resolve(streamOf([1, 2]))],
  ['an async function', async () => [1, 2]],
  ['a stream', streamOf([1, 2])],
])('fromAsync reads %s', async (_, source) => {
  expect(await fromAsync(source).toArrayAsync()).toEqual([1, 2]);
});

test.each([7, 'text', null, { id: 1 }])('a promise of %j is one element', async value => {
  expect(await fromAsync(Promise.resolve(value)).toArrayAsync()).toEqual([value]);
});

test.each([numbers(), streamOf([1])])('a used-up source is refused (%#)', async source => {
  await fromAsync(source).countAsync();
  await expect(fromAsync(source).countAsync()).rejects.toThrow('used up');
});

test('an early exit cancels a stream and releases it', async () => {
  const cancel = vi.fn();
  const stream = streamOf([1, 2, 3, 4], cancel);
  expect(await fromAsync(stream).firstAsync()).toBe(1);
  expect([cancel.mock.calls.length, stream.locked]).toEqual([1, false]);
});

test('an abort cancels a silent stream', async () => {
  const [controller, cancel] = [new AbortController(), vi.fn()];
  const stream = new ReadableStream(
    { pull: () => controller.abort(), cancel },
    { highWaterMark: 0 },
  );
  await expect(fromAsync(stream).toArrayAsync(controller.signal)).rejects.toThrow('aborted');
  expect(cancel).toHaveBeenCalledOnce();
});

test('callbacks run one at a time, in order', async () => {
  const log: string[] = [];
  await fromAsync([1, 2]).forEachAsync(async n => {
    log.push(`start ${n}`);
    await new Promise(resolve => setTimeout(resolve));
    log.push(`end ${n}`);
  });
  expect(log).toEqual(['start 1', 'end 1', 'start 2', 'end 2']);
});

test('a callback that returns a plain value is not awaited', async () => {
  const log: string[] = [];
  const key = () => (queueMicrotask(() => log.push('microtask')), log.push('key'));
  await fromAsync([1]).toLookupAsync(key, () => log.push('element'));
  expect(log).toEqual(['key', 'element', 'microtask']);
});

describe('fromObservable', () => {
  test('queues values until they are read, and subscribes for each run', async () => {
    const subscribe = vi.fn(observer => {
      observer.next(1);
      setTimeout(() => [observer.next(2), observer.next(3), observer.complete(), observer.next(4)]);
    });
    const query = fromObservable({ subscribe });
    expect(subscribe).not.toHaveBeenCalled();
    expect([await query.toArrayAsync(), await query.sumAsync()]).toEqual([[1, 2, 3], 6]);
  });

  test('gives the values before an error, and then the error', async () => {
    const seen: unknown[] = [];
    const query = fromObservable({
      subscribe: observer => [observer.next(1), observer.error('no')],
    });
    await expect(query.forEachAsync(n => seen.push(n))).rejects.toBe('no');
    expect(seen).toEqual([1]);
  });

  test.each([stop => stop, unsubscribe => ({ unsubscribe })])(
    'unsubscribes once (%#)',
    async wrap => {
      const stop = vi.fn();
      const query = fromObservable({ subscribe: observer => (observer.next(1), wrap(stop)) });
      await query.firstAsync();
      expect(stop).toHaveBeenCalledTimes(1);
      await expect(query.countAsync(AbortSignal.timeout(1))).rejects.toThrow();
      expect(stop).toHaveBeenCalledTimes(2);
    },
  );

  test('needs a subscribe method', () => {
    expect(() => fromObservable([])).toThrow("(Parameter 'source')");
  });
});

describe('toObservable', () => {
  test('passes on values and then completion, or an error', async () => {
    const failing = fromAsync(numbers).select(() => Promise.reject('no'));
    expect(await fromObservable(fromAsync(numbers).toObservable()).toArrayAsync()).toEqual([1, 2]);
    await expect(fromObservable(failing.toObservable()).toArrayAsync()).rejects.toBe('no');
  });

  test('unsubscribing closes the source and silences the observer', async () => {
    const observer = { next: vi.fn(), error: vi.fn(), complete: vi.fn() };
    await new Promise(closed => {
      const subscription = fromAsync(streamOf([1, 2, 3, 4], closed))
        .toObservable()
        .subscribe(observer);
      observer.next.mockImplementation(() => subscription.unsubscribe());
    });
    await new Promise(resolve => setTimeout(resolve));
    expect(Object.values(observer).map(method => method.mock.calls)).toEqual([[[1]], [], []]);
  });
});
