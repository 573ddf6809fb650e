import { expect, test } from 'vitest';
import { formatMs, formatTable } from './table.ts';
import { geometricMean, median } from './timing.ts';

test('the median ignores an outlier, and falls between the middle two of an even count', () => {
  expect(median([9, 1000, 10])).toBe(10);
  expect(median([4, 1, 2, 30])).toBe(3);
});

test('the geometric mean of a ratio and its inverse is 1', () => {
  expect(geometricMean([4, 0.25])).toBeCloseTo(1);
});

test('a table is aligned Markdown', () => {
  expect(formatTable(['Work', 'ms'], [['sorting', formatMs(1234.5)]]).split('\n')).toEqual([
    '| Work    |    ms |',
    '| ------- | ----: |',
    '| sorting | 1,235 |',
  ]);
});
