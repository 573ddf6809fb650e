import { checkChapter } from '../testing/check-chapter.ts';
import { pairs } from '../testing/pairs.ts';

const named = (...names: string[]) => names.map(name => ({ name }));

checkChapter('Keys and equality (singers)', {
  'to-dictionary': [
    [
      'Last names by id',
      pairs([1, 'Mercury'], [2, 'Presley'], [3, 'Berry'], [4, 'Charles'], [5, 'Bowie']),
    ],
    ['Singer 3', 'Berry'],
    ['Singer 9', undefined],
    [
      'Two singers share a year',
      'ArgumentError: An item with the same key has already been added. Key: 1954',
    ],
  ],
  'to-lookup': [
    [
      'Singers by year of birth',
      [
        { key: 1964, items: ['Mercury', 'Bowie'] },
        { key: 1954, items: ['Presley', 'Berry'] },
        { key: 1950, items: ['Charles'] },
      ],
    ],
    ['Born in 1964', { key: 1964, items: ['Mercury', 'Bowie'] }],
    ['How many were born in 2000', 0],
  ],
  'group-by-element': [
    [
      "Each singer's years on tour",
      [
        { key: 1, items: [1979, 1980, 1981] },
        { key: 2, items: [1970, 1968] },
        { key: 3, items: [1960, 1961, 1962] },
        { key: 4, items: [1950, 1951] },
        { key: 5, items: [1983] },
      ],
    ],
    [
      'One line for each group',
      [1979, 1968, 1960, 1950, 1983].map((year, index) => `Singer ${index + 1} began in ${year}`),
    ],
  ],
  'group-by-comparer': [
    [
      'Born in the same decade',
      [
        { key: 1964, items: ['Mercury', 'Bowie'] },
        { key: 1954, items: ['Presley', 'Berry', 'Charles'] },
      ],
    ],
    [
      'Votes, however they were typed',
      [
        { key: 'Bowie', items: ['Bowie', 'bowie', 'BOWIE'] },
        { key: 'BERRY', items: ['BERRY', 'Berry'] },
      ],
    ],
  ],
  'distinct-instances': [
    ['By reference: Bowie twice', named('Bowie', 'Berry', 'Bowie')],
    ['With a comparer', named('Bowie', 'Berry')],
    ['Plain objects', named('Bowie', 'Berry')],
  ],
  'intersect-instances': [
    ['By reference: nobody', []],
    ['On both nights', named('Bowie')],
  ],
  last: [
    ['Last in the list', 'Bowie'],
    ['Last of those born in 1954', 'Berry'],
    ['Nobody matches', 'InvalidOperationError: Sequence contains no matching element'],
  ],
  sum: [
    ['All concerts', 557],
    [
      'By singer',
      [
        { singer: 'Mercury', concerts: 165 },
        { singer: 'Presley', concerts: 107 },
        { singer: 'Berry', concerts: 178 },
        { singer: 'Charles', concerts: 54 },
        { singer: 'Bowie', concerts: 53 },
      ],
    ],
    ['After 2000', 0],
  ],
});
