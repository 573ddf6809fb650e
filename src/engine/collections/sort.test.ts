import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import * as engine from '../index.ts';
import { failureOf, flavours } from '../testing/flavours.ts';

const version = (n: number) => ({ n, compareTo: other => n - other.n });

describe.each(flavours)('$flavour', ({ from }) => {
  test.each([
    [[null, NaN, -Infinity, -1, 2n, 2.5, 10]],
    [[undefined, '', 'Abba', 'ACDC', 'Aerosmith', 'éclair', 'fig', 'Fig', 'Zest']],
    [[false, true]],
    [[null, new Date(1), new Date(2)]],
    [[[], [null], [1], [1, 'a'], [1, 'B'], [2]]],
    [[version(2), version(10)]],
  ])('%o is in order', async values => {
    expect(await from(values.toReversed()).order().toArray()).toEqual(values);
    expect(await from(values).orderDescending().toArray()).toEqual(values.toReversed());
  });

  test.each([[[{ a: 1 }, { a: 2 }]], [[1, '2']], [[true, 1]], [[[1], ['a']]]])(
    '%j cannot be ordered',
    async values => {
      const many = Array(150).fill(values).flat();
      for (const run of [
        () => from(values).order().toArray(),
        () => from(many).order().toArray(),
        () => from(many).order().first(),
        () => from(values).max(),
      ]) {
        const { name, message } = await failureOf(run);
        expect([name, message]).toEqual([
          'InvalidOperationError',
          expect.stringContaining('pass a comparer'),
        ]);
      }
    },
  );

  test('a comparer must answer with a number', async () => {
    for (const comparer of [(a, b) => a > b, (a, b) => a - b]) {
      const { message } = await failureOf(() => from(['b', 'a']).order(comparer).toArray());
      expect(message).toContain('must return a number');
    }
    expect(
      await from([Infinity, 1, Infinity])
        .order((a, b) => a - b)
        .first(),
    ).toBe(1);
  });

  test('sorting is stable, descending too', async () => {
    const words = from(['yam', 'kiwi', 'fig', 'date']);
    expect(await words.orderBy(s => s.length).toArray()).toEqual(['yam', 'fig', 'kiwi', 'date']);
    expect(await words.orderByDescending(s => s.length).toArray()).toEqual([
      'kiwi',
      'date',
      'yam',
      'fig',
    ]);
  });

  test('a part of a sort of numbers follows a comparer, not the numbers', async () => {
    const query = from([...Array(50).keys()]).order((a, b) => b - a);
    expect([await query.take(2).toArray(), await query.last()]).toEqual([[49, 48], 0]);
  });

  test('each key is computed once', async () => {
    const [first, second] = [vi.fn(() => 0), vi.fn(n => n)];
    await from([3, 1, 4, 1, 5]).orderBy(first).thenBy(second).toArray();
    expect([first.mock.calls.length, second.mock.calls.length]).toEqual([5, 5]);
  });

  test('thenBy leaves its parent as it was, and a second orderBy starts over', async () => {
    const parent = from([3, 2, 1]).orderBy(n => n % 2);
    expect(await parent.thenBy(n => n).toArray()).toEqual([2, 1, 3]);
    expect(await parent.toArray()).toEqual([2, 3, 1]);
    expect(await parent.orderBy(n => n).toArray()).toEqual([1, 2, 3]);
  });
});

test('an ordered sequence that was made without a key keeps its order', () => {
  const query = new engine.OrderedEnumerable([3, 1, 2, 5, 4]);
  expect([query.first(), query.last(), query.toArray()]).toEqual([3, 4, [3, 1, 2, 5, 4]]);
});

describe('a part of a sort', () => {
  const size = 20_000;
  const comparisonsPerElement = (key, run) => {
    let comparisons = 0;
    run(engine.Enumerable.range(0, size).orderBy(key, (a, b) => (comparisons++, a - b)));
    return comparisons / size;
  };

  test.each([
    ['first', query => query.first()],
    ['last', query => query.last()],
    ['take', query => query.take(10).toArray()],
    ['skip and take', query => query.skip(50).take(10).toArray()],
  ])('%s compares little more than once for each element', (_, run) => {
    const scattered = n => (n * 7919) % size;
    expect(comparisonsPerElement(scattered, query => query.toArray())).toBeGreaterThan(10);
    expect(comparisonsPerElement(scattered, run)).toBeLessThan(1.3);
    // At worst every element beats all those before it.
    for (const key of [n => n, n => -n, () => 0]) {
      expect(comparisonsPerElement(key, run)).toBeLessThan(5);
    }
  });
});

test('every way of sorting agrees with the built-in sort', () => {
  const nullsAndNaNFirst = value => (value == null ? 0 : Number.isNaN(value) ? 1 : 2);
  const compare = (a, b) =>
    nullsAndNaNFirst(a) - nullsAndNaNFirst(b) ||
    (typeof a === 'string' ? a.localeCompare(b, 'en') : a < b ? -1 : a > b ? 1 : 0);
  const text = fc.string({ unit: fc.constantFrom(...'aAbB 1-é', 'e\u0301'), maxLength: 12 });
  const kinds = [
    fc.integer({ min: -3, max: 3 }),
    fc.integer(),
    fc.oneof(fc.double(), fc.constantFrom(0, -0, NaN, Infinity, -Infinity, 2 ** 31, -0.1)),
    fc.option(fc.nat(5)),
    fc.oneof(text, fc.constantFrom(null, undefined, 'é', 'e\u0301')),
  ];
  const rows = fc
    .tuple(fc.constantFrom(...kinds), fc.constantFrom(...kinds))
    .chain(keys => fc.array(fc.tuple(...keys), { maxLength: 600, size: 'max' }));
  const sign = fc.constantFrom(1, -1);
  fc.assert(
    fc.property(rows, sign, sign, fc.nat(400), fc.nat(400), (list, first, second, skip, take) => {
      const ids = [...list.keys()];
      const expected = ids.toSorted(
        (a, b) =>
          first * compare(list[a][0], list[b][0]) || second * compare(list[a][1], list[b][1]),
      );
      const source = engine.from(ids);
      const ordered = source[first > 0 ? 'orderBy' : 'orderByDescending'](id => list[id][0]);
      const query = ordered[second > 0 ? 'thenBy' : 'thenByDescending'](id => list[id][1]);
      const page = expected.slice(skip, skip + take);
      expect(query.toArray()).toEqual(expected);
      expect(query.skip(skip).take(take).toArray()).toEqual(page);
      expect([...query.take(skip + take).skip(skip)]).toEqual(page);
      expect(query.skip(skip).take(take).lastOrDefault()).toBe(page.at(-1));
      expect([query.firstOrDefault(), query.lastOrDefault()]).toEqual([
        expected[0],
        expected.at(-1),
      ]);
    }),
    { seed: 2, numRuns: 120 },
  );
});
