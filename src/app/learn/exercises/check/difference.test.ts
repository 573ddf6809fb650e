import fc from 'fast-check';
import { expect, test } from 'vitest';
import { capture, defaultLimits } from '../../../../dump/snapshot/index.ts';
import { type Cell, pickRows, shorten, toRows } from './difference.ts';
import { explain } from './explain.ts';
import { isSame } from './match.ts';
import { toValue } from './value.ts';

const valueOf = (value: unknown) =>
  toValue(
    capture(value, { limits: defaultLimits, locate: () => [], onPatch: () => {} }).snapshot.root,
  );

const draw = (cell?: Cell) =>
  cell?.parts.map(({ text, isMarked }) => (isMarked ? `«${text}»` : text)).join('') ?? '';

const compare = (expected: unknown, actual: unknown, orderMatters = false) =>
  toRows(valueOf(expected), valueOf(actual), orderMatters).map(row => [
    ...(row.label ? [row.label] : []),
    draw(row.expected),
    draw(row.actual),
  ]);

test.each([
  [0.3, 0.1 + 0.2, true],
  [0, -0, true],
  [NaN, NaN, true],
  [null, undefined, true],
  [new Date(0), new Date(0), true],
  [{ a: 1, b: 2 }, { b: 2, a: 1 }, true],
  [[1, 2], [2, 1], true],
  [1, '1', false],
  [1, 1.0001, false],
  [1, Infinity, false],
  [0, null, false],
  [{ a: 1 }, { a: 1, b: undefined }, false],
  [{ a: undefined }, { b: undefined }, false],
  [[1, 1, 2], [1, 2, 2], false],
])('%j and %j are the same: %j', (a, b, same) => {
  expect(isSame(valueOf(a), valueOf(b), false)).toBe(same);
  expect(isSame(valueOf(b), valueOf(a), false)).toBe(same);
});

test('a missing or extra element leaves a gap, and does not mark those after it', () => {
  expect(compare([1, 2, 3, 4], [2, 9, 3, 8], true)).toEqual([
    ['«1»', ''],
    ['2', '2'],
    ['', '«9»'],
    ['3', '3'],
    ['«4»', '«8»'],
  ]);
});

test('only the part of an element that differs is marked', () => {
  const expected = [
    { name: 'a', tags: [1, 2] },
    { name: 'b', tags: [] },
  ];
  const actual = [
    { name: 'b', tags: [], age: 3 },
    { name: 'a', tags: [2] },
  ];
  expect(compare(expected, actual)).toEqual([
    ['{ name: "a", tags: [«1», 2] }', '{ name: "b", tags: [], «age: 3» }'],
    ['{ name: "b", tags: [] }', '{ name: "a", tags: [2] }'],
  ]);
});

test('the right elements in the wrong order are marked where they part', () => {
  expect(compare([1, 2, 3], [1, 3, 2], true)).toEqual([
    ['1', '1'],
    ['«2»', '«3»'],
    ['«3»', '«2»'],
  ]);
});

test('an object has a row for each property', () => {
  expect(compare({ a: 1, b: 2 }, { c: 0, a: 1 })).toEqual([
    ['a', '1', '1'],
    ['b', '«2»', ''],
    ['c', '', '«0»'],
  ]);
});

test.each([
  [3, [3], 'The result should be a number, but yours is a sequence.'],
  [3, 4, 'The value differs.'],
  [['a'], [{ name: 'a' }], 'Each element should be a text, but yours is an object.'],
  [
    [{ a: 1, b: 2 }],
    [{ a: 1, c: 2 }],
    'Each element should be `{ a, b }`, but yours is `{ a, c }`.',
  ],
  [[1, 2], [2, 1], 'The elements are right, but not their order.'],
  [[1, 2, 3], [1, 9], '2 elements are missing. 1 element should not be there.'],
  [[{ a: 'x', b: 1 }], [{ a: 'x', b: 2 }], '1 element differs in the marked part.'],
  [[1], Array(1001).fill(1), 'Your result goes on past the 1,000 elements that its dump shows.'],
])('explanation %$', (expected, actual, text) => {
  expect(explain(valueOf(expected), valueOf(actual), true)).toBe(text);
});

test('results that differ always get a mark and an explanation, and equal ones no mark', () => {
  const { value } = fc.letrec(tie => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(1, 2, 'a', null),
      fc.array(tie('value'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('x', 'y'), tie('value')),
    ),
  }));
  fc.assert(
    fc.property(value, value, fc.boolean(), (a, b, orderMatters) => {
      const same = isSame(valueOf(a), valueOf(b), orderMatters);
      expect(compare(a, b, orderMatters).join().includes('«')).toBe(!same);
      if (!same) expect(explain(valueOf(a), valueOf(b), orderMatters)).not.toBe('');
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test('a long comparison keeps the rows that differ, and a long value is cut', () => {
  const numbers = Array.from({ length: 50 }, (_, index) => index);
  const rows = toRows(valueOf(numbers), valueOf(numbers.with(40, -1)), true);
  expect(pickRows(rows, 3).map(row => draw(row.expected))).toEqual(['0', '1', '«40»']);

  const parts = [
    { text: 'abc', isMarked: false },
    { text: 'def', isMarked: true },
  ];
  expect(draw({ state: 'changed', parts: shorten(parts, 4) })).toBe('abc«d…»');
});
