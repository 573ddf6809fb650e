import { expect } from 'vitest';
import { createShop } from '../../../data/shop.ts';
import { checkChapter } from '../testing/check-chapter.ts';

const firstLarge = createShop().orders.findIndex(({ lines }) => lines.length >= 3);
const oneRun = ['Testing Titanic', 'Testing The Fifth Element', 'Testing Terminator 2'];

checkChapter('Five mistakes', {
  'count-for-any': [
    ['count(…) > 0', true],
    ['Orders that count tested', 3000],
    ['any(…)', true],
    ['Orders that any tested', firstLarge + 1],
  ],
  'where-before-any': [
    ['where(…).any()', true],
    ['any(…)', true],
    ['count(…)', 2],
  ],
  'first-for-single': [
    ['The best movie?', 'Avatar'],
    [
      'singleOrDefault finds two',
      'InvalidOperationError: Sequence contains more than one matching element',
    ],
    ['It finds none', undefined],
  ],
  'unchecked-default': [
    ['There was no movie to take a name from', expect.stringMatching(/^TypeError: .*undefined/)],
    ['Checked', 'Nothing that recent'],
  ],
  'query-not-cached': [
    ...oneRun,
    ['How many', 2],
    ...oneRun,
    ['The top rating', 4.7],
    ...oneRun,
    ['How many, from the list', 2],
    ['The top rating, from the list', 4.7],
  ],
});
