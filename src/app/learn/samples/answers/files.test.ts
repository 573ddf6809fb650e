import { readSampleFile } from '../../../files/bundled/sample-file.ts';
import { checkChapter } from '../testing/check-chapter.ts';

const sample = await readSampleFile();

checkChapter(
  'Files',
  {
    'query-a-file': [
      [
        'The first rows',
        [
          {
            date: new Date(2025, 0, 6),
            store: 'Dresden',
            postcode: '01067',
            product: 'Green tea',
            quantity: 4,
            'unit price': 3.5,
            paid: true,
            discount: null,
          },
          {
            date: new Date(2025, 0, 9),
            store: 'Hamburg',
            postcode: '20095',
            product: 'Espresso beans',
            quantity: 2,
            'unit price': 12,
            paid: true,
            discount: 0.25,
          },
        ],
      ],
      [
        'Not paid yet, before discounts',
        [
          { postcode: '01067', product: 'Mug, large', owed: 9 },
          { postcode: '20095', product: 'Mug, large', owed: 54 },
          { postcode: '20095', product: 'Cocoa', owed: 42 },
        ],
      ],
    ],
    'summarise-a-file': [
      [
        'By store',
        [
          { store: 'Hamburg', sales: 4, revenue: 24 + 35 + 54 + 42 },
          { store: 'Dresden', sales: 5, revenue: 14 + 9 + 10.5 + 36 + 21 },
          { store: 'Leipzig', sales: 3, revenue: 15.75 + 12 + 7 },
        ],
      ],
      [
        'By month',
        [
          { month: 1, items: 20 },
          { month: 2, items: 12 },
          { month: 3, items: 16 },
        ],
      ],
    ],
    'empty-cells': [
      ['Cells left empty', 7],
      ['Average of the cells with a value', 75 / 5],
      ['Average of all sales', 75 / 12],
    ],
    'join-a-file': [
      [
        'Targets',
        [
          { store: 'Dresden', sold: 16, reached: true },
          { store: 'Hamburg', sold: 26, reached: false },
          { store: 'Bremen', sold: 0, reached: false },
        ],
      ],
    ],
  },
  { packs: { files: { used: [sample], names: [sample.name] } } },
);
