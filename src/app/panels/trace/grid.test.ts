import { expect, test } from 'vitest';
import { gridFor } from './grid.ts';
import { breakablePieces } from './wording.ts';

test('a heading may break at punctuation, but not inside a word or a number', () => {
  expect(breakablePieces('where(m => m.rating <= 4.5, ...rest)')).toEqual([
    'where(',
    'm => m',
    '.rating <= 4.5, ...rest)',
  ]);
});

test('only a column with a long word grows when there is no room to spare', () => {
  const { widths, lefts } = gridFor(300, ['xs', 'orderByDescending(x => x)', 'take(2)']);
  expect(widths).toEqual([104, 149, 104]);
  expect(lefts).toEqual([0, 120, 285]);
});
