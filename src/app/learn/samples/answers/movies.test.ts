import { movies } from '../../../data/collections.ts';
import { createShop } from '../../../data/shop.ts';
import { checkChapter } from '../testing/check-chapter.ts';
import { pairs } from '../testing/pairs.ts';

const [titanic, fifth, terminator, avatar, platoon, totoro] = movies.map(({ name }) => name);
const { orders } = createShop();
const ordersIn = (year: number) => orders.filter(({ date }) => date.getFullYear() === year).length;

checkChapter('Everyday operators (movies)', {
  where: [
    ['Rated above 4.5', [1, 2, 3, 5].map(index => movies[index])],
    ['From the nineties', [titanic, fifth, terminator]],
    ['Every other movie', [titanic, terminator, platoon]],
  ],
  select: [
    ['One property', [titanic, fifth, terminator, avatar, platoon, totoro]],
    [
      'A new shape',
      ['1990s', '1990s', '1990s', '2000s', '1980s', '1980s'].map((decade, index) => ({
        name: movies[index].name,
        decade,
      })),
    ],
  ],
  'min-max-average': [
    ['The earliest year', 1986],
    ['The best rating', 5],
    ['The average year', 11_969 / 6],
    ['The average of nothing', 'InvalidOperationError: Sequence contains no elements'],
  ],
  aggregate: [
    '0 + 7 for Titanic',
    '7 + 17 for The Fifth Element',
    '24 + 12 for Terminator 2',
    '36 + 6 for Avatar',
    '42 + 7 for Platoon',
    '49 + 18 for My Neighbor Totoro',
    ['The length of all names', 67],
    ['A triple bill', 'Titanic > The Fifth Element > Terminator 2'],
  ],
  chunk: [
    ['Three movies an evening', [[fifth, terminator, avatar], [totoro]]],
    [
      '3,000 orders in batches of 800',
      [
        { firstId: 1, size: 800 },
        { firstId: 801, size: 800 },
        { firstId: 1601, size: 800 },
        { firstId: 2401, size: 600 },
      ],
    ],
  ],
  'distinct-by': [
    ['The ratings that occur', [4.5, 4.6, 4.7, 5, 4]],
    ['The first listed of each decade', [titanic, avatar, platoon]],
    ['The best of each decade', [avatar, totoro, terminator]],
  ],
  'min-by-max-by': [
    ['max: the rating', 5],
    ['maxBy: the movie', { name: avatar, releaseYear: 2009, rating: 5 }],
    ['minBy: the oldest movie', { name: platoon, releaseYear: 1986, rating: 4 }],
    ['With ties', [avatar, totoro]],
  ],
  'take-range': [
    ['Take(1..3)', [fifth, terminator]],
    ['Take(^2..)', [platoon, totoro]],
    ['Take(3..^1)', [avatar, platoon]],
    ['Take(5..50)', [totoro]],
  ],
  'element-at': [
    ['The oldest', platoon],
    ['The newest', avatar],
    ['The one before it', titanic],
    ['There is no eleventh', undefined],
  ],
  'default-values': [
    ['No default given', undefined],
    ['firstOrDefault', 'No part 3'],
    ['lastOrDefault', 'Still none'],
    ['singleOrDefault', 'Not one'],
  ],
  zip: [
    [
      'Two, put together by a function',
      [`Gold: ${avatar}`, `Silver: ${totoro}`, `Bronze: ${terminator}`],
    ],
    [
      'Three, as tuples',
      [
        ['Gold', avatar, 500],
        ['Silver', totoro, 200],
        ['Bronze', terminator, 100],
      ],
    ],
  ],
  'count-by': [
    ['Movies by decade', pairs([1990, 3], [2000, 1], [1980, 2])],
    [
      "The shop's busiest years",
      [2025, 2024, 2023].map(year => `${year}: ${ordersIn(year)} orders`),
    ],
  ],
  'aggregate-by': [
    ['The best rating of each decade', pairs([1990, 4.7], [2000, 5], [1980, 5])],
    ['The years of each decade', ['1990s: 1998 1997 1991', '2000s: 2009', '1980s: 1986 1988']],
  ],
  index: [
    `1. ${avatar}`,
    `2. ${totoro}`,
    `3. ${terminator}`,
    ['Where the fives stand in the list', [3, 5]],
  ],
  'non-enumerated-count': [
    ['A list knows its size', 6],
    ['select does not change it', 6],
    ['After where, it is unknown', undefined],
    ['count() runs the query', 4],
  ],
});
