import { expect, test } from 'vitest';
import { from } from '../../../engine/index.ts';
import { measure } from './bench.ts';

/** A coarse clock that moves only when a candidate spends time. */
function fakeClock() {
  let time = 0;
  return {
    tickMs: 0.1,
    now: () => Math.floor(time * 10) / 10,
    spend: (ms: number) => (time += ms),
  };
}

test('calls far shorter than a tick are measured in batches', () => {
  const clock = fakeClock();
  const { entries } = measure(
    { quick: () => clock.spend(0.002), slow: () => clock.spend(0.01) },
    clock,
  );
  expect(entries.map(({ name }) => name)).toEqual(['quick', 'slow']);
  expect(entries[0].medianMs).toBeCloseTo(0.002, 4);
  expect(entries[1].medianMs).toBeCloseTo(0.01, 3);
});

test('a slow start and a rare pause do not move the median', () => {
  const clock = fakeClock();
  let calls = 0;
  const run = () => clock.spend(++calls <= 2 || calls === 10 ? 60 : 6);
  expect(measure({ run }, clock).entries[0]).toMatchObject({ medianMs: 6, lowMs: 6, highMs: 6 });
});

test.each([1, 2, 3, 5, 40])('a stall of 35 ms in call %i changes no time', stalled => {
  const clock = fakeClock();
  let calls = 0;
  const slow = () => clock.spend(++calls === stalled ? 35 : 0.004);
  const { entries } = measure({ quick: () => clock.spend(0.001), slow }, clock);
  expect(entries[0].medianMs).toBeCloseTo(0.001, 4);
  expect(entries[1].medianMs).toBeCloseTo(0.004, 4);
  for (const { lowMs, resolutionMs } of entries) expect(lowMs).toBeGreaterThan(resolutionMs * 49);
});

test('a function that gets much faster after its warm-up is measured as it ends up', () => {
  const clock = fakeClock();
  let calls = 0;
  const run = () => clock.spend(++calls <= 12 ? 6 : 0.002);
  expect(measure({ run }, clock).entries[0].medianMs).toBeCloseTo(0.002, 4);
});

test('a function may return any collection', () => {
  const clock = fakeClock();
  const items = from([1]);
  const results = [
    items.toHashSet(),
    items.toDictionary(n => n),
    items.toLookup(n => n),
    new Map(),
  ];
  const candidates = results.map(result => () => (clock.spend(10), result));
  expect(measure({ ...candidates }, clock).entries).toHaveLength(4);
});

test.each([
  [undefined, /named functions/],
  [{}, /named functions/],
  [{ sum: 3 }, /sum: \(\) =>/],
  [{ lazy: () => from([1]).where(Boolean) }, /"lazy" only builds a query/],
  [{ lazy: () => [1].values() }, /"lazy" only builds an iterator/],
  [
    {
      *lazy() {
        yield 1;
      },
    },
    /"lazy" only builds an iterator/,
  ],
  [
    {
      async *later() {
        yield 1;
      },
    },
    /"later" is asynchronous/,
  ],
  [{ later: async () => 1 }, /"later" is asynchronous/],
])('%o is refused with advice', (candidates, message) => {
  expect(() => measure(candidates, fakeClock())).toThrow(message);
});
