import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Dictionary, from, HashSet } from '../index.ts';
import { equals } from './equality.ts';
import { keyIndex } from './key-index.ts';

// 'a1--a' and 'a2--a' differ only where the cache's hash does not look.
const part = fc.constantFrom(0, -0, 1, 70_000, 0.5, NaN, 'a1--a', 'a2--a', true, null, undefined);
const key = fc.oneof(
  part,
  fc.tuple(part),
  fc.tuple(part, part).map(([a, b]) => ({ a, b })),
  fc.tuple(part, part).map(([a, b]) => ({ b, a })),
  part.map(a => ({ a })),
  part.map(a => ({ a: [a] })),
);

test.each([
  ['the default equality', undefined],
  ['a comparer whose hashes all collide', { equals, hashCode: () => 1 }],
])('with %s, an id is the place of the first equal key', (_, comparer) => {
  const steps = fc.array(fc.tuple(key, fc.boolean()), { maxLength: 600, size: 'max' });
  fc.assert(
    fc.property(steps, list => {
      const { keys, add, find } = keyIndex(comparer);
      const known: unknown[] = [];
      const expected = list.map(([value, adds]) => {
        const place = known.findIndex(other => equals(other, value));
        return place >= 0 ? place : adds ? known.push(value) - 1 : undefined;
      });
      expect(list.map(([value, adds]) => (adds ? add(value) : find(value)))).toEqual(expected);
      expect(keys).toEqual(known);
    }),
    { seed: 2, numRuns: 40 },
  );
});

test('many keys that share a slot of the cache stay apart, and are found again', () => {
  const keys = () => Array.from({ length: 5000 }, (_, n) => ({ code: `a${1000 + n}-----z` }));
  const { add } = keyIndex();
  for (let round = 0; round < 3; round++) {
    expect(keys().map(each => add(each))).toEqual([...keys().keys()]);
  }
});

test('a key to look for may be changed between searches', () => {
  const board = new Dictionary([[{ at: [1, 2] }, 'rook']]);
  const square = { at: [1, 2] };
  expect([board.get(square), board.get(square)]).toEqual(['rook', 'rook']);
  square.at[0] = 5;
  expect(board.get(square)).toBeUndefined();
});

test('a removed key may be changed', () => {
  const square = [1, 2];
  const taken = new HashSet([square, [7], [8], [9]]);
  taken.delete(square);
  taken.add([1, 2]);
  square[0] = 5;
  expect([taken.has([1, 2]), taken.has(square)]).toEqual([true, false]);
});

test('distinct takes one object that changes for as many keys', () => {
  const shared = { n: 0 };
  const query = from([1, 2, 3]).distinctBy(n => Object.assign(shared, { n }));
  expect(query.toArray()).toEqual([1, 2, 3]);
});

test.each([
  ['that inherits its parts', { a: 1 }, Object.create({ a: 1 })],
  ['that has no parts to show', {}, [].values()],
  ['with an equality of its own', ...[1, 2].map(() => ({ equals: isSame, hashCode: zero }))],
])('the cache does not mistake an object %s for a known key', (_, known, other) => {
  const { add } = keyIndex();
  expect([known, known, known, other].map(each => add(each))).toEqual([0, 0, 0, 1]);
});

function isSame(this: unknown, other: unknown) {
  return this === other;
}

function zero() {
  return 0;
}
