import { describe, expect, test } from 'vitest';
import { Grouping, StringComparer } from '../index.ts';
import { plain } from '../testing/evaluate.ts';
import { failureOf, flavours } from '../testing/flavours.ts';
import { Spy } from '../testing/spy.ts';

const self = <T>(value: T) => value;
const length = (word: string) => word.length;
const anyCase = StringComparer.ordinalIgnoreCase;

describe.each(flavours)('$flavour', ({ from }) => {
  const words = from(['Fig', 'kiwi', 'FIG']);

  test.each([
    [[], ['Fig', 'FIG'], ['kiwi']],
    [[length], [3, 3], [4]],
  ])(
    'groups come in order of appearance, with the first spelling (%#)',
    async (rest, figs, kiwis) => {
      const expected = [
        { key: 'Fig', items: figs },
        { key: 'kiwi', items: kiwis },
      ];
      expect(plain(await words.groupBy(self, ...rest, anyCase).toArray())).toEqual(expected);
      expect(plain(await words.toLookup(self, ...rest, anyCase))).toEqual(expected);
    },
  );

  test("groupBy's second function makes results if it declares two parameters", async () => {
    expect(
      await words.groupBy(self, (key, group) => key + group.count(), anyCase).toArray(),
    ).toEqual(['Fig2', 'kiwi1']);
    expect(await words.groupBy(self, length, (_, group) => group.sum(), anyCase).toArray()).toEqual(
      [6, 4],
    );
  });

  test('toLookup runs at once, and gives an empty sequence for a missing key', async () => {
    const list = ['fig', 'yam'];
    const lookup = await from(list).toLookup(length);
    list.push('kiwi');
    expect([lookup.size, lookup.has(3), lookup.has(4)]).toEqual([1, true, false]);
    expect(plain([lookup.get(3).toArray(), lookup.get(4)])).toEqual([['fig', 'yam'], []]);
    expect(lookup.first()).toBeInstanceOf(Grouping);
  });

  test('a null key is a group', async () => {
    const query = from([null, 1, undefined]);
    expect(plain(await query.groupBy(self).first())).toEqual({
      key: null,
      items: [null, undefined],
    });
    expect((await query.toLookup(self)).get(undefined).count()).toBe(2);
  });

  test('a null key is refused wherever C# uses a dictionary', async () => {
    const query = from([1, null]);
    for (const run of [
      () => query.toDictionary(self),
      () => query.countBy(self).toArray(),
      () => query.aggregateBy(self, 0, self).toArray(),
    ]) {
      expect(await failureOf(run)).toMatchObject({ name: 'ArgumentNullError', paramName: 'key' });
    }
  });

  test.each([
    [1, '1'],
    ['a', 'a'],
    [{ x: 1 }, '{"x":1}'],
    [[1, 2], '[1,2]'],
  ])('toDictionary names the repeated key %j', async (key, text) => {
    expect(await failureOf(() => from([0, 0]).toDictionary(() => key))).toMatchObject({
      name: 'ArgumentError',
      message: `An item with the same key has already been added. Key: ${text}`,
    });
  });

  test('countBy gives pairs, which toDictionary takes', async () => {
    const counts = words.countBy(self, anyCase);
    const pair = await counts.first();
    expect(pair).toStrictEqual(['Fig', 2]);
    expect([pair.key, pair.value]).toEqual(['Fig', 2]);
    expect((await counts.toDictionary()).get('fig')).toBeUndefined();
    expect((await counts.toDictionary(anyCase)).get('fig')).toBe(2);
    expect((await failureOf(() => words.toDictionary())).name).toBe('ArgumentNullError');
  });

  test("a function as aggregateBy's seed makes one for each key", async () => {
    const query = words.aggregateBy(
      length,
      key => [key],
      (list, word) => [...list, word],
    );
    expect(await query.toArray()).toEqual([
      [3, [3, 'Fig', 'FIG']],
      [4, [4, 'kiwi']],
    ]);
  });

  test.each([
    ['join', [[1, 1]]],
    [
      'leftJoin',
      [
        [null, undefined],
        [1, 1],
        [2, undefined],
      ],
    ],
    [
      'rightJoin',
      [
        [undefined, 3],
        [undefined, null],
        [1, 1],
      ],
    ],
    [
      'fullJoin',
      [
        [null, undefined],
        [1, 1],
        [2, undefined],
        [undefined, 3],
        [undefined, null],
      ],
    ],
    [
      'groupJoin',
      [
        { key: null, items: [] },
        { key: 1, items: [1] },
        { key: 2, items: [] },
      ],
    ],
  ])('a null key never matches in %s', async (name, expected) => {
    expect(plain(await from([null, 1, 2])[name]([3, null, 1], self, self).toArray())).toEqual(
      expected,
    );
  });

  test('a composite key with a null part matches', async () => {
    const key = part => ({ part });
    expect(await from([null]).join([undefined], key, key).count()).toBe(1);
  });

  test.each(['join', 'leftJoin', 'rightJoin', 'fullJoin'])('%s takes a comparer', async name => {
    expect(await from(['a'])[name](['A'], self, self, anyCase).toArray()).toEqual([['a', 'A']]);
    const joined = from(['a'])[name](['A'], self, self, (a, b) => a + b, anyCase);
    expect(await joined.toArray()).toEqual(['aA']);
  });

  test.each(['join', 'leftJoin', 'groupJoin', 'rightJoin'])(
    '%s reads the side it looks up only after an element of the other',
    async name => {
      const run = (leading, other) =>
        name === 'rightJoin'
          ? from(other)[name](leading, self, self).any()
          : from(leading)[name](other, self, self).any();
      const [leading, other] = [new Spy([1, 2]), new Spy([1, 2])];
      await run([], other);
      expect(other.opened).toBe(0);
      await run(leading, other);
      expect([leading.pulled, other.finished]).toEqual([1, 1]);
    },
  );

  test.each([
    ['except', [], ['kiwi']],
    ['intersect', [], ['Fig']],
    ['exceptBy', [self], ['kiwi']],
    ['intersectBy', [self], ['Fig']],
  ])('%s reads all of the second first, and drops duplicates', async (name, rest, expected) => {
    const second = new Spy(['fig', 'yam']);
    const first = words.append('KIWI').where(() => second.finished === 1);
    const query = first[name](second, ...rest, anyCase);
    expect(await query.toArray()).toEqual(expected);
  });

  test('exceptBy and intersectBy take keys, but unionBy takes elements', async () => {
    expect(await words.exceptBy([3], length).toArray()).toEqual(['kiwi']);
    expect(await words.intersectBy([3], length).toArray()).toEqual(['Fig']);
    expect(await words.unionBy(['yam', 'melon'], length).toArray()).toEqual([
      'Fig',
      'kiwi',
      'melon',
    ]);
  });

  test('contains, sequenceEqual, union and toHashSet take a comparer', async () => {
    expect([await words.contains('KIWI'), await words.contains('KIWI', anyCase)]).toEqual([
      false,
      true,
    ]);
    expect(await words.sequenceEqual(['fig', 'KIWI', 'fig'], anyCase)).toBe(true);
    expect(await words.sequenceEqual(['fig', 'KIWI', 'fig', 'fig'], anyCase)).toBe(false);
    expect(await words.union(['KIWI'], anyCase).toArray()).toEqual(['Fig', 'kiwi']);
    expect((await words.toHashSet(anyCase)).contains('KIWI')).toBe(true);
  });

  test('a comparer is not asked for the hash of null', async () => {
    const comparer = { equals: (a, b) => a === b, hashCode: word => word.length };
    expect(await from(['ab', null, 'cd', null, 'ab']).distinct(comparer).toArray()).toEqual([
      'ab',
      null,
      'cd',
    ]);
  });
});
