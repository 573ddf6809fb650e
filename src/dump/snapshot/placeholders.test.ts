import { expect, test, vi } from 'vitest';
import { applyPatch } from './index.ts';
import { counter, snapSettled, captureLive } from './testing/snap.ts';

const stream = generator => ({ [Symbol.asyncIterator]: generator });

test('a plain value has nothing to wait for', () => {
  expect(captureLive([1]).settled).toBeUndefined();
});

test('promises settle in place, at any depth', async () => {
  const inner = Promise.resolve({ deeper: Promise.reject(new Error('no')) });
  const { root, settled } = captureLive([{ inner }, Promise.resolve(undefined)]);
  expect(root().items[0][1]).toEqual({ kind: 'promise', state: 'pending' });
  await settled;
  expect(root().items).toMatchObject([
    [
      0,
      { state: 'fulfilled', value: { values: [{ state: 'rejected', value: { message: 'no' } }] } },
    ],
    { state: 'fulfilled', value: { kind: 'undefined' } },
  ]);
});

test('a promise of its own owner is a cycle', async () => {
  const owner = {};
  owner.promise = Promise.resolve(owner);
  expect((await snapSettled(owner)).values[0].value.kind).toBe('cycle');
});

test('a slow stream shows each element as it comes', async () => {
  let release;
  const { root, settled } = captureLive(
    stream(async function* () {
      for (const n of [1, 2]) {
        yield { n };
        await new Promise(resolve => (release = resolve));
      }
    }),
  );
  await expect.poll(root).toMatchObject({ items: [[0, 1]], end: { kind: 'loading' } });
  release();
  await expect.poll(root).toMatchObject({
    items: [
      [0, 1],
      [0, 2],
    ],
    end: { kind: 'loading' },
  });
  release();
  await settled;
  expect(root().shapes).toEqual([{ keys: ['n'] }]);
  expect(root()).not.toHaveProperty('end');
});

test('a fast, endless stream is cut, closed and sent at once, with no timer', async () => {
  const clock = vi.spyOn(performance, 'now').mockReturnValue(0);
  const timer = vi.spyOn(globalThis, 'setTimeout');
  const { log, asyncNumbers } = counter();
  const { root, settled, patches } = captureLive(stream(asyncNumbers));
  await settled;
  expect(timer).not.toHaveBeenCalled();
  clock.mockRestore();
  timer.mockRestore();
  expect(root().items).toEqual([...Array(1000).keys()]);
  expect(root().end).toEqual({ kind: 'cut', cut: 'rows' });
  expect([log.closed, patches()]).toEqual([1, 1]);
});

test('a stream that computes without a pause still reports its progress', async () => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  const { settled, patches } = captureLive(
    stream(async function* () {
      for (const n of [1, 2, 3]) yield (now += 100) + n;
    }),
  );
  expect(await settled).toEqual({ enumerationMs: 300 });
  clock.mockRestore();
  expect(patches()).toBeGreaterThanOrEqual(3);
});

test('a stream that throws shows its rows, then the error', async () => {
  const failing = stream(async function* () {
    yield { later: Promise.resolve(1) };
    throw new Error('lost');
  });
  expect((await snapSettled({ failing })).values[0]).toMatchObject({
    items: [[0, { state: 'fulfilled', value: 1 }]],
    end: { kind: 'failed', error: { message: 'lost' } },
  });
});

test('a patch leaves the old snapshot alone, and shares what it does not touch', () => {
  const { snapshot } = captureLive([[1], [2]]);
  const before = structuredClone(snapshot);
  const after = applyPatch(snapshot, [{ path: ['root', 'items', 1, 'items', 1], value: 3 }]);
  expect(snapshot).toEqual(before);
  expect(after.root.items[1].items).toEqual([2, 3]);
  expect(after.root.items[0]).toBe(snapshot.root.items[0]);
});
