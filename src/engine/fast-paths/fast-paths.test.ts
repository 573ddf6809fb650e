// The sizes here are past the thresholds at which the fast paths start or change their ways.
import { describe, expect, test } from 'vitest';
import { Enumerable, from } from '../index.ts';

const numbers = (length: number) => Array.from({ length }, (_, index) => index);

test.each([0, 1, 8191, 8192, 8193, 16_384, 20_000])('toArray keeps all of %i elements', length => {
  expect(Enumerable.range(0, length).toArray().join()).toBe(numbers(length).join());
  const flattened = from(numbers(length)).selectMany(n => [n]);
  expect(flattened.toArray().join()).toBe(numbers(length).join());
});

test('a long array groups and sorts as a generator does', () => {
  const answers = source => [
    source
      .groupBy(n => ({ digit: n % 10 }))
      .select(group => [group.key.digit, group.takeLast(2).sum()]),
    source.orderBy(n => `${n % 7}`).thenByDescending(n => n % 1000),
    source.orderByDescending(n => n % 1000).take(70),
  ];
  const [fromArray, fromGenerator] = [numbers(10_000), () => numbers(10_000).values()].map(source =>
    answers(from(source)).map(query => query.toArray().join()),
  );
  expect(fromArray).toEqual(fromGenerator);
});

test.each(
  Object.entries({
    sum: (items, change) => from(items).sum(change),
    groupBy: (items, change) => from(items).groupBy(change).toArray(),
    orderBy: (items, change) => from(items).orderBy(change).toArray(),
    'orderBy, first': (items, change) => from(items).orderBy(change).first(),
  }),
)('%s notices that its array has changed', (_, run) => {
  const items = numbers(300);
  expect(() => run(items, () => items.pop())).toThrow('Collection was modified');
});

describe.each([
  ['toArray', query => query.toArray()],
  ['a loop', query => [...query]],
])('selectMany, read by %s,', (_, read) => {
  test('takes arrays and other sequences in turn', () => {
    const parts = [[1, 2], new Set([3]), [], 'ab', from([4]), [undefined], new Set()];
    expect(read(from(parts).selectMany(part => part))).toEqual([1, 2, 3, 'a', 'b', 4, undefined]);
  });

  test('reads an inner array before the selector can reuse it', () => {
    const shared = [0, 0];
    expect(read(from([1, 2]).selectMany(n => shared.fill(n)))).toEqual([1, 1, 2, 2]);
  });

  test('lets the selector resize an inner array that has been read', () => {
    const shared: number[] = [];
    const query = from([1, 2]).selectMany(n => (shared.push(n), shared));
    expect(read(query)).toEqual([1, 1, 2]);
  });

  test('notices that an inner array changes while it is read', () => {
    const inner = [1];
    const query = from([0]).selectMany(
      () => inner,
      () => inner.push(0),
    );
    expect(() => read(query)).toThrow('Collection was modified');
  });
});

test('selectMany refuses to put an infinite sequence in an array', () => {
  const query = Enumerable.infiniteSequence(1, 1).selectMany(n => [n]);
  expect(() => query.toArray()).toThrow('infinite');
});
