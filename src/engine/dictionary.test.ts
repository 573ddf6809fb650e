import { expect, test } from 'vitest';
import { ArgumentNullError, Dictionary, from, HashSet, StringComparer } from './index.ts';

test('a Dictionary works as a Map, keeping the first spelling and place of a key', () => {
  const ages = new Dictionary(
    [
      ['Ann', 1],
      ['Bo', 2],
    ],
    StringComparer.ordinalIgnoreCase,
  );
  expect(ages.set('ANN', 3).set('Cy', undefined).size).toBe(3);
  expect([ages.get('ann'), ages.get('Di'), ages.has('cy'), ages.has(null)]).toEqual([
    3,
    undefined,
    true,
    false,
  ]);
  expect([ages.delete('bo'), ages.delete('bo')]).toEqual([true, false]);
  expect([[...ages.keys()], [...ages.values()]]).toEqual([
    ['Ann', 'Cy'],
    [3, undefined],
  ]);
  expect(new Map(ages)).toEqual(new Map(ages.entries()));
  ages.clear();
  expect([ages.size, ages.has('Ann'), [...ages]]).toEqual([0, false, []]);
});

test('a Dictionary has no null key', () => {
  expect(() => new Dictionary().set(undefined, 1)).toThrow(ArgumentNullError);
});

test('a Dictionary is a sequence of pairs', () => {
  const query = new Dictionary([
    ['a', 1],
    ['b', 2],
  ]).where(pair => pair.value > 1);
  expect(query.select(([key]) => key).toArray()).toEqual(['b']);
});

test("forEach is Map's and Set's on the collections, and LINQ's after from", () => {
  const [dictionary, set] = [new Dictionary([['a', 1]]), new HashSet(['x'])];
  const calls: unknown[][] = [];
  for (const each of [dictionary, set, from(dictionary)])
    each.forEach((...args) => calls.push(args));
  expect(calls).toEqual([
    [1, 'a', dictionary],
    ['x', 'x', set],
    [['a', 1], 0],
  ]);
});

test('during a loop, keys may be changed or removed but not added', () => {
  const dictionary = new Dictionary([
    [1, 'a'],
    [2, 'b'],
    [3, 'c'],
  ]);
  for (const [key] of dictionary) dictionary.set(key, 'z').delete(2);
  expect([...dictionary]).toEqual([
    [1, 'z'],
    [3, 'z'],
  ]);
  expect(() => dictionary.forEach((_, key) => dictionary.set(key + 10, ''))).toThrow(
    'Collection was modified',
  );
});

test('a HashSet works as a Set of values, and may hold null', () => {
  const set = new HashSet([[1], null, [1], undefined]);
  expect([...set.entries()]).toEqual([
    [[1], [1]],
    [null, null],
  ]);
  expect([set.has([1]), set.delete([1]), set.has([1]), set.size]).toEqual([true, true, false, 1]);
  expect([...set.add([2]).keys()]).toEqual([null, [2]]);
  set.clear();
  expect(set.any()).toBe(false);
});
