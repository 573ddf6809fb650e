import { expect } from 'vitest';
import { checkChapter } from '../testing/check-chapter.ts';

checkChapter('Async', {
  'async-streams': [
    ['Rated above 4.5', ['The Fifth Element', 'Terminator 2', 'Avatar', 'My Neighbor Totoro']],
  ],
  'async-results': [
    ['countAsync', 6],
    ['firstAsync', 'Avatar'],
    ['toArrayAsync', ['Titanic', 'The Fifth Element']],
    'Platoon',
    'My Neighbor Totoro',
  ],
  'async-callbacks': [
    'Asking about Mercury',
    'Asking about Presley',
    'Asking about Berry',
    ['The first two with over 150 concerts', ['Mercury', 'Berry']],
  ],
  'async-pages': [
    'Fetching page 1',
    'Fetching page 2',
    'Fetching page 3',
    ['Three bands, from three of the six pages', ['Megadeth', 'Metallica', 'Midnight Oil']],
  ],
  'async-cancellation': [
    'Received Titanic',
    'Received Avatar',
    ['Gave up after half a second', expect.stringMatching(/^AbortError: /)],
  ],
  'async-ties': [
    ['maxByAsync: the first winner', 'Avatar'],
    ['maxByWithTiesAsync: all of them', ['Avatar', 'My Neighbor Totoro']],
    ['Downloads that it took', 1],
  ],
  'async-readable-stream': [
    'The thermometer is switched off',
    ['Averages of two, until it gets hot', [18.5, 22, 26]],
  ],
});
