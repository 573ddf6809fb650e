import { expect } from 'vitest';
import { bands, students } from '../../../data/collections.ts';
import { checkChapter } from '../testing/check-chapter.ts';
import { pairs } from '../testing/pairs.ts';

checkChapter('Start here', {
  welcome: [
    [
      'Top-rated movies',
      [
        { name: 'Avatar', releaseYear: 2009, rating: 5 },
        { name: 'My Neighbor Totoro', releaseYear: 1988, rating: 5 },
        { name: 'Terminator 2', releaseYear: 1991, rating: 4.7 },
        { name: 'The Fifth Element', releaseYear: 1997, rating: 4.6 },
      ],
    ],
    [
      'Students by age',
      [
        { key: 18, items: ['John', 'Bill'] },
        { key: 21, items: ['Steve', 'Ron'] },
        { key: 20, items: ['Ram'] },
      ],
    ],
    ['Concerts in all', 557],
  ],
  'first-query': [['Aged 20 or more', ['Ram', 'Ron', 'Steve']]],
  dump: [
    ['Objects make a table', students.slice(0, 2)],
    ['One object is a row for each property', students[0]],
    [
      'A group has a key and items',
      [
        { key: 1, items: ['John', 'Steve'] },
        { key: 2, items: ['Bill', 'Ram'] },
        { key: 0, items: ['Ron'] },
      ],
    ],
    ['Keys and values', pairs(['tea', 3], ['coffee', 5])],
    ['Look-alikes stay apart', [1, '1', '', null, undefined, NaN]],
    { dump: 5 },
  ],
  'dump-options': [
    ['Only three rows', [...bands.slice(0, 3), '…']],
    ['Only one level', { ...students[0], subjects: ['…'] }],
    ['Before', ['tea']],
    ['After', ['tea', 'honey']],
  ],
  'dump-between-operators': [
    ['1. The numbers', [1, 2, 3, 4, 5, 6]],
    ['2. The even ones', [2, 4, 6]],
    ['3. Squared', [4, 16, 36]],
    ['4. Added up', 56],
  ],
  'deferred-execution': [
    ...[2, 4, 6, 8].map(n => `The loop finds ${n}`),
    ['The list made before the push', [2, 4]],
  ],
  streaming: [
    'where tests 1',
    'where tests 2',
    'select gets 2',
    'where tests 3',
    'where tests 4',
    'select gets 4',
    ['Two results, from four numbers', [20, 40]],
  ],
  bench: [
    ['Customers who have ordered', [96, 96]],
    [
      'Time for one call',
      {
        kind: 'bench',
        entries: ['byScanning', 'withSet'].map(name => expect.objectContaining({ name })),
      },
    ],
  ],
});
