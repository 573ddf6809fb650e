import { checkChapter } from '../testing/check-chapter.ts';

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
});
