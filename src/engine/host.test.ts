import { afterEach, describe, expect, test } from 'vitest';
import { isKeyValuePair, isKnownInfinite, isOneShot, setBufferLimit } from './host.ts';
import * as engine from './index.ts';
import { failureOf, flavours } from './testing/flavours.ts';

const self = <T>(value: T) => value;

afterEach(() => setBufferLimit(Infinity));

describe.each(flavours)('$flavour', ({ from, Enumerable }) => {
  const buffering = {
    toArray: query => query.toArray(),
    toHashSet: query => query.toHashSet(),
    toDictionary: query => query.toDictionary(self),
    toLookup: query => query.toLookup(() => 0),
    order: query => query.order().toArray(),
    reverse: query => query.reverse().first(),
    shuffle: query => query.shuffle().first(),
    groupBy: query => query.groupBy(() => 0).first(),
    countBy: query => query.countBy(self).first(),
    aggregateBy: query => query.aggregateBy(self, 0, self).first(),
    distinct: query => query.distinct().count(),
    distinctBy: query => query.distinctBy(n => [n]).count(),
    except: query => from([1]).except(query).count(),
    join: query => from([1]).join(query, self, self).count(),
    takeLast: query => query.takeLast(5000).count(),
    skipLast: query => query.skipLast(5000).count(),
    chunk: query => query.chunk(5000).count(),
    maxByWithTies: query => query.maxByWithTies(() => 0),
  };

  test.each(Object.entries(buffering))('%s keeps to the buffer limit', async (_, run) => {
    const tooMany = [Enumerable.range(0, 1001), from([...Array(1001).keys()])];
    setBufferLimit(1000);
    await run(Enumerable.range(0, 1000));
    for (const query of tooMany) {
      expect((await failureOf(() => run(query))).message).toContain('limit of 1,000 elements');
    }
  });

  test('streaming is not limited', async () => {
    setBufferLimit(10);
    expect(
      await Enumerable.range(1, 100)
        .chunk(10)
        .takeLast(10)
        .countBy(() => 0)
        .count(),
    ).toBe(1);
  });

  const naturals = Enumerable.infiniteSequence(1, 1);

  test.each(
    Object.entries({
      ...buffering,
      sum: query => query.sum(),
      max: query => query.max(),
      last: query => query.lastOrDefault(),
      aggregate: query => query.aggregate(self),
      elementAt: query => query.elementAt(engine.fromEnd(1)),
    }),
  )('%s refuses an infinite sequence', async (_, run) => {
    const { message, hint } = await failureOf(() => run(naturals));
    expect([message, hint]).toEqual([
      expect.stringContaining('infinite'),
      expect.stringContaining('takeWhile'),
    ]);
  });

  test.each([
    [true, () => naturals.where(self).select(self).skip(1).skipWhile(self).skipLast(1).index()],
    [
      true,
      () =>
        naturals
          .selectMany(() => [])
          .distinct()
          .chunk(2)
          .defaultIfEmpty(),
    ],
    [true, () => from([1]).concat(naturals).prepend(0).union([]).except([]).intersect([])],
    [true, () => naturals.zip(naturals).take({ start: 2 }).leftJoin([], self, self)],
    [false, () => naturals.take(3)],
    [false, () => naturals.takeLast(0)],
    [false, () => naturals.takeWhile(n => n < 3)],
    [false, () => naturals.zip([1])],
    [false, () => naturals.zip(naturals, [1])],
    [false, () => naturals.join([], self, self)],
    [false, () => from([]).join(naturals, self, self)],
    [false, () => from([]).selectMany(() => naturals)],
  ])('known to be infinite: %s (%#)', async (expected, build) => {
    expect(isKnownInfinite(build())).toBe(expected);
    if (!expected) expect(await build().count()).toBeLessThan(4);
  });

  test('a search of an infinite sequence may end', async () => {
    expect([
      await naturals.first(n => n > 2),
      await naturals.contains(9),
      await naturals.elementAt(4),
    ]).toEqual([3, true, 5]);
  });

  test('a query is one-shot if an iterator stands anywhere in it', () => {
    const chains = [
      source => from(source).where(self).order().thenBy(self).take(1).groupBy(self),
      source => from([1]).concat(source).reverse(),
      source => from([1]).zip([1], source),
      source => from([1]).except(source),
      source => from([1]).groupJoin(source, self, self),
      source => from(source).rightJoin([1], self, self),
    ];
    expect(chains.map(chain => isOneShot(chain([1].values())))).not.toContain(false);
    expect(chains.map(chain => isOneShot(chain([1])))).not.toContain(true);
  });
});

test('iterators and streams are one-shot, and other values are not', () => {
  async function* ticks() {}
  const once = [
    [].values(),
    ticks(),
    new ReadableStream(),
    engine.fromAsync(ticks()),
    engine.from([].values()).toAsyncEnumerable(),
  ];
  expect(once.map(isOneShot)).not.toContain(false);
  expect(
    [null, 1, 'a', [], new Set(), ticks, engine.fromAsync(ticks), { next() {} }].map(isOneShot),
  ).not.toContain(true);
});

test('only the pairs that the engine makes are key-value pairs', () => {
  const pairs = [engine.from([1]).countBy(self).first(), new engine.Dictionary([[1, 2]]).first()];
  expect([...pairs, [1, 2], { key: 1, value: 2 }, null].map(isKeyValuePair)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});
