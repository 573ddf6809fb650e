import { expect } from 'vitest';
import { bands } from '../../../data/collections.ts';
import { checkChapter } from '../testing/check-chapter.ts';

const words = (text: string) => text.split(' ');

checkChapter('Paging and sorting (bands)', {
  count: [
    ['Bands', 26],
    ['With a name of five letters or more', 19],
    ['With more than one word', 9],
  ],
  any: [
    ['Are there any bands?', true],
    'Looking at ACDC',
    'Looking at Queen',
    ['Does one start with Q?', true],
    ['Is Blur there?', true],
    ['And in lower case?', false],
  ],
  paging: [
    ['Page 1', bands.slice(0, 5)],
    ['Page 3, after skip(10)', ['Chic', 'Eurythmics', 'Genesis', 'INXS', 'Midnight Oil']],
    ['Page 6, the last', ['KISS']],
    ['Page 7', []],
  ],
  'skip-while': [
    ['Up to the first long name', ['ACDC', 'Queen', 'Aerosmith']],
    ['From the first long name on', ['Iron Maiden', 'Megadeth', 'Metallica', 'Cream']],
    ['Short names in all', bands.filter(name => name.length < 10).length],
  ],
  'order-by-comparer': [
    ['The usual order', ['Abba', 'ACDC', 'Aerosmith']],
    ['Ordinal order', ['ACDC', 'Abba', 'Aerosmith']],
    [
      'The Offspring, filed under O',
      [
        'Noir Desir',
        'Oasis',
        'The Offspring',
        'Pink Floyd',
        'Queen',
        'Rammstein',
        'Red Hot Chili Peppers',
        'Tears for Fears',
      ],
    ],
  ],
  'then-by': [
    ['By length, then by name', words('Abba ACDC Blur Chic INXS Kent KISS Cream Oasis Queen')],
    [
      'Sorted again: the lengths are mixed',
      words('Abba ACDC Blur Chic Cream INXS Kent KISS Oasis Queen'),
    ],
    ['By length alone', words('ACDC Abba Blur Chic INXS Kent KISS Queen Cream Oasis')],
  ],
  'cast-of-type': [
    ['Only the text', ['QUEEN', 'BLUR', 'KENT']],
    'cast lets through Queen',
    'cast lets through Blur',
    ['Then it meets 182', expect.stringMatching(/^InvalidCastError: /)],
  ],
  repeat: [
    ['Three times', ['Encore!', 'Encore!', 'Encore!']],
    ['One object, seen three times', [{ band: 'Queen' }, { band: 'Queen' }, { band: 'Queen' }]],
    ['Three objects', [{ band: 'Queen' }, { band: 'To come' }, { band: 'To come' }]],
  ],
});
