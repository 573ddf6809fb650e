import { expect, test } from 'vitest';
import { snap } from '../snapshot/testing/snap.ts';
import { benchRows, formatDuration } from './bench.ts';
import { preview, previewText } from './preview.ts';
import { needsQuotes } from './text.ts';

test.each([
  '',
  ' ',
  'a ',
  '1',
  '-0',
  '1n',
  '1e+21',
  'NaN',
  'null',
  'true',
  '2012-01-01',
  '"1"',
  'a\0b',
])('%j is quoted', text => expect(needsQuotes(text)).toBe(true));

test.each(['Queen', 'Terminator 2', '2 Fast', '<b>', 'two\nlines'])('%j is not quoted', text =>
  expect(needsQuotes(text)).toBe(false),
);

test('a preview is written like code', () => {
  expect(previewText(snap({ a: ['1', 1, -0], b: new Map([['k', null]]) }))).toBe(
    '{ a: ["1", 1, -0], b: Map ["k" → null] }',
  );
});

test('a preview knows when it leaves something out', () => {
  expect(preview(snap([1, 2])).isWhole).toBe(true);
  for (const node of [snap([1, 2], { rows: 1 }), snap(['x'.repeat(300)]), snap([new Error('e')])]) {
    expect(preview(node).isWhole).toBe(false);
  }
});

test('a duration has three digits and a fitting unit', () => {
  expect([0.0000123, 0.0456, 0.9999, 12.34, 2500].map(formatDuration)).toEqual([
    '12.3 ns',
    '45.6 µs',
    '1 ms',
    '12.3 ms',
    '2.5 s',
  ]);
});

test('a benchmark compares with the fastest', () => {
  const rows = benchRows([
    { name: 'slow', medianMs: 5, lowMs: 4, highMs: 10, resolutionMs: 0.01, calls: 1 },
    { name: 'fast', medianMs: 2, lowMs: 1.9, highMs: 2.1, resolutionMs: 0.01, calls: 1 },
  ]);
  expect(rows).toMatchObject([
    { ratio: '2.5×', spread: '±60%', isFastest: false, bar: { median: 0.8, low: 0.64, high: 1 } },
    { ratio: '1×', spread: '±5%', isFastest: true },
  ]);
});

test.each([
  ['they differ by less than the clock can tell', 1, 1.01],
  ['a time is below the resolution', 0, 1],
])('no candidate is the fastest if %s', (_, first, second) => {
  const common = { name: '', highMs: 2, resolutionMs: 0.01, calls: 1 };
  const rows = benchRows([
    { ...common, medianMs: first, lowMs: first },
    { ...common, medianMs: second, lowMs: second },
  ]);
  expect(rows.map(row => row.isFastest)).toEqual([false, false]);
});
