import { describe, expect, test, vi } from 'vitest';
import { fromEnd, StringComparer } from '../index.ts';
import { failureOf, flavours } from '../testing/flavours.ts';

const self = <T>(value: T) => value;
const invalid = (message: string) => ({
  name: 'InvalidOperationError',
  message,
  hint: expect.any(String),
});

describe.each(flavours)('$flavour', ({ from, Enumerable }) => {
  test.each(['first', 'last', 'single', 'min', 'max', 'average'])('%s of nothing', async name => {
    expect(await failureOf(() => from([])[name]())).toMatchObject(
      invalid('Sequence contains no elements'),
    );
  });

  test('aggregate of nothing needs a seed', async () => {
    expect(await failureOf(() => from([]).aggregate(self))).toMatchObject(
      invalid('Sequence contains no elements'),
    );
    expect(await from([]).aggregate(undefined, self)).toBeUndefined();
    expect(await from([2, 3]).aggregate(1, (a, b) => a * b, String)).toBe('6');
  });

  test.each(['first', 'last', 'single'])('%s without a match', async name => {
    expect(await failureOf(() => from([1])[name](n => n > 1))).toMatchObject(
      invalid('Sequence contains no matching element'),
    );
  });

  test.each(['single', 'singleOrDefault'])('%s of several', async name => {
    expect(await failureOf(() => from([1, 2])[name]())).toMatchObject(
      invalid('Sequence contains more than one element'),
    );
    expect(await failureOf(() => from([1, 2])[name](self))).toMatchObject(
      invalid('Sequence contains more than one matching element'),
    );
  });

  test.each(['firstOrDefault', 'lastOrDefault', 'singleOrDefault'])(
    '%s keeps a given default',
    async name => {
      expect(await from([])[name]()).toBeUndefined();
      expect(await from([undefined])[name]('default')).toBeUndefined();
      for (const given of [0, false, '', null]) {
        expect(await from([])[name](given)).toBe(given);
        expect(await from([1])[name](() => false, given)).toBe(given);
      }
    },
  );

  test('elementAt throws out of range, where elementAtOrDefault does not', async () => {
    for (const query of [from([1, 2]), from(new Set([1, 2])), from([2, 1]).order()]) {
      expect([await query.elementAt(1), await query.elementAt(fromEnd(2))]).toEqual([2, 1]);
      for (const index of [-1, 2, Infinity, fromEnd(0), fromEnd(3)]) {
        expect((await failureOf(() => query.elementAt(index))).name).toBe(
          'ArgumentOutOfRangeError',
        );
        expect(await query.elementAtOrDefault(index)).toBeUndefined();
      }
    }
  });

  test.each([
    [{ start: 1, end: 3 }, [1, 2]],
    [{ start: fromEnd(2) }, [3, 4]],
    [{ end: fromEnd(3) }, [0, 1]],
    [{ start: fromEnd(4), end: 2 }, [1]],
    [{ start: fromEnd(9), end: fromEnd(4) }, [0]],
    [{ start: 3, end: 99 }, [3, 4]],
    [{ start: 3, end: 1 }, []],
    [{ start: -2, end: 1 }, [0]],
    [{}, [0, 1, 2, 3, 4]],
  ])('take(%j) clamps', async (range, expected) => {
    expect(await Enumerable.range(0, 5).take(range).toArray()).toEqual(expected);
  });

  test('sum, average, min and max skip nulls', async () => {
    const measure = query => Promise.all([query.sum(), query.average(), query.min(), query.max()]);
    expect(await measure(from([null, 1, undefined, 5]))).toEqual([6, 3, 1, 5]);
    expect(await measure(from([null, 1n, 4n]))).toEqual([5n, 2.5, 1n, 4n]);
    expect(await measure(from([null, null]))).toEqual([0, undefined, undefined, undefined]);
  });

  test.each([[['1', '2']], [[1, '2']], [[true]], [[1, 2n]], [[1n, 2]]])(
    '%o cannot be added up',
    async values => {
      expect((await failureOf(() => from(values).sum())).name).toBe('InvalidOperationError');
      expect((await failureOf(() => from(values).average())).name).toBe('InvalidOperationError');
    },
  );

  test('NaN is the least number', async () => {
    expect(await from([1, NaN, -Infinity]).min()).toBeNaN();
    expect(await from([NaN, -1, NaN]).max()).toBe(-1);
    expect(await from([NaN, null]).max()).toBeNaN();
  });

  test('min and max take a function as the selector, and an object as the comparer', async () => {
    const words = from(['a', 'B']);
    expect(await words.max((word, _) => word.length)).toBe(1);
    expect([await words.max(), await words.max(StringComparer.ordinal)]).toEqual(['B', 'a']);
  });

  test('minBy and maxBy give the first winner, and their ties all winners', async () => {
    const rows = [null, 2, 1, 2, 1].map((key, id) => ({ key, id }));
    const key = row => row.key;
    expect([await from(rows).minBy(key), await from(rows).maxBy(key)]).toEqual([rows[2], rows[1]]);
    expect(await from(rows).minByWithTies(key)).toEqual([rows[2], rows[4]]);
    expect(await from(rows).maxByWithTies(key, (a, b) => b - a)).toEqual([rows[2], rows[4]]);
    expect(await from(rows).maxBy(() => null)).toBe(rows[0]);
    expect(await from([]).minBy(key)).toBeUndefined();
    expect(await from([]).maxByWithTies(key)).toEqual([]);
  });

  test.each([
    [
      [1, 7, 3],
      [1, 4, 7],
    ],
    [
      [1, 6, 3],
      [1, 4],
    ],
    [
      [1, 0, -0.5],
      [1, 0.5, 0],
    ],
    [[2, 2, 0], [2]],
    [[2, 2, -1], [2]],
    [
      [1n, 3n, 2n],
      [1n, 3n],
    ],
    [[2 ** 53, 2 ** 54, 1], [2 ** 53]],
  ])('sequence%o includes its end', async (args, expected) => {
    expect(await Enumerable.sequence(...args).toArray()).toEqual(expected);
  });

  test.each([
    [1, 5, -1],
    [5, 1, 1],
    [1, 2, 0],
    [1n, 2n, 0n],
    [NaN, 1, 1],
  ])('sequence(%o, %o, %o) never gets there', (...args) => {
    expect(() => Enumerable.sequence(...args)).toThrow(
      expect.objectContaining({ name: 'ArgumentOutOfRangeError' }),
    );
  });

  test('repeat gives the same object each time', async () => {
    const [first, second] = await Enumerable.repeat({}, 2).toArray();
    expect(first).toBe(second);
  });

  test('chunk gives fresh arrays, and toArray a copy', async () => {
    const list = [1, 2, 3];
    expect(await from(list).chunk(2).toArray()).toEqual([[1, 2], [3]]);
    expect(await from(list).toArray()).not.toBe(list);
    expect(await from(list).reverse().toList()).toEqual([3, 2, 1]);
    expect(list).toEqual([1, 2, 3]);
  });

  test.each([8191, 8192, 8193, 16_384, 20_000])(
    'toArray keeps %i nested arrays whole',
    async length => {
      const expected = Array.from({ length }, (_, n) => [n]);
      expect(
        await Enumerable.range(0, length)
          .select(n => [n])
          .toArray(),
      ).toEqual(expected);
    },
  );

  test('shuffle reaches every order', async () => {
    const orders = new Set();
    const query = from([1, 2, 3]).shuffle();
    for (let run = 0; run < 300; run++) orders.add((await query.toArray()).join(''));
    expect([...orders].sort()).toEqual(['123', '132', '213', '231', '312', '321']);
  });

  test('ofType drops nulls, and cast checks without converting', async () => {
    const date = new Date(0);
    const mixed = from([1, 'a', null, undefined, date]);
    expect(await mixed.ofType('object').toArray()).toEqual([date]);
    expect(await mixed.ofType(Date).toArray()).toEqual([date]);
    expect(await mixed.ofType(String).toArray()).toEqual(['a']);
    expect(await from(['a', null]).cast('string').toArray()).toEqual(['a', null]);
    expect((await failureOf(() => from([null]).cast('number').toArray())).name).toBe(
      'InvalidCastError',
    );
    expect(await failureOf(() => mixed.cast(Date).toArray())).toMatchObject({
      name: 'InvalidCastError',
      message: "Unable to cast object of type 'number' to type 'Date'.",
    });
  });

  test('zip makes pairs, triples or results', async () => {
    expect(await from([1, 2]).zip('abc', [true]).toArray()).toEqual([[1, 'a', true]]);
    expect(
      await from([1, 2])
        .zip('abc', (n, s) => n + s)
        .toArray(),
    ).toEqual(['1a', '2b']);
  });

  test('toOutput filters, formats and sums up', async () => {
    const lines: unknown[] = [];
    const written = await from(['a', 'b', 'c']).toOutput({
      where: (_, index) => index !== 1,
      format: (letter, index) => letter + index,
      write: (line, index) => lines.push([line, index]),
      summary: count => `${count} letters`,
    });
    expect([written, lines]).toEqual([
      2,
      [
        ['a0', 0],
        ['c2', 2],
        ['2 letters', 3],
      ],
    ]);
  });

  test('toOutput writes to the console by default, as elements come', async () => {
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    await from([1, 2])
      .where(n => console.log('read', n) ?? true)
      .toOutput();
    expect(log.mock.calls).toEqual([['read', 1], [1], ['read', 2], [2]]);
    log.mockRestore();
  });
});
