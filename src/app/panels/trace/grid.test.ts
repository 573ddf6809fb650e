import { expect, test } from 'vitest';
import { gridFor } from './grid.ts';
import { breakablePieces } from './wording.ts';

test('a heading may break at punctuation, but not inside a word or a number', () => {
  expect(breakablePieces('where(m => m.name.length <= 4.5, ...rest)')).toEqual([
    'where(',
    'm => m.name',
    '.length <= 4.5, ...rest)',
  ]);
});

test('with no room to spare, a column grows only for a long word or for labels that start alike', () => {
  const { widths, lefts } = gridFor(300, [
    { heading: 'xs', labels: ['The Fifth Element', 'Titanic', 'Titanic'] },
    { heading: 'orderByDescending(x => x)', labels: [] },
    { heading: 'take(2)', labels: ['Freddie, { 1, 53 }', 'Freddie, { 1, 74 }'] },
  ]);
  expect(widths).toEqual([104, 149, 142]);
  expect(lefts).toEqual([0, 120, 285]);
});
