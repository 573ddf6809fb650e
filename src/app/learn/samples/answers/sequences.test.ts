import { checkChapter } from '../testing/check-chapter.ts';

checkChapter('Making sequences', {
  range: [
    ['range(10, 3)', [10, 11, 12]],
    ['1 + 2 + … + 100', 5050],
    ['Squares', [1, 4, 9, 16, 25]],
    ['sequence(20, 0, -5)', [20, 15, 10, 5, 0]],
  ],
  calendar: [
    ['Days in 2012', 366],
    ['Friday the 13th', [0, 3, 6].map(month => new Date(2012, month, 13))],
  ],
  'cartesian-product': [
    ['10 × 5 × 10', 500],
    ['A few of them', ['1A-9', '1A-10', '1B-1', '1B-2']],
    ['The same, by joining on a constant', true],
  ],
  'infinite-sequences': [
    ['The first five primes', [2, 3, 5, 7, 11]],
    ['The first above 1,000', 1009],
    ['How many are below 20', 8],
  ],
  generators: [
    'Nothing has run yet',
    'Starting',
    'Closed',
    ['The first eight', [0, 1, 1, 2, 3, 5, 8, 13]],
    'Starting',
    'Closed',
    ['The first above 1,000', 1597],
  ],
  'to-output': [
    '1',
    '2',
    '3',
    'Avatar (2009)',
    'My Neighbor Totoro (1988)',
    '2 movies have full marks',
    ['It returned', 2],
  ],
  'own-operator': [
    ["Mercury's concerts so far, year by year", [53, 127, 165]],
    ['The odd numbers add up to squares', [1, 4, 9, 16, 25]],
  ],
});
