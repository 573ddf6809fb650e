import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { caseIds, checkCase } from '../../testing/cases.ts';
import { read } from '../../testing/read.ts';
import { readFile } from '../read-file.ts';

const clean = `name,zip,amount,day,paid
Zoë “€”,01067,1234.5,2025-03-14,true
"Ann
Lee",20095,7,2025-04-03,false
Bob,04109,,2025-01-02,true
`;
const rows = [
  { name: 'Zoë “€”', zip: '01067', amount: 1234.5, day: new Date(2025, 2, 14), paid: true },
  { name: 'Ann\nLee', zip: '20095', amount: 7, day: new Date(2025, 3, 3), paid: false },
  { name: 'Bob', zip: '04109', amount: null, day: new Date(2025, 0, 2), paid: true },
];
const utf16 = (text: string) => Buffer.from(text, 'utf16le');
const windows1252 = Buffer.from(clean.replace('“€”', '\x93\x80\x94'), 'latin1');
const semicolons = clean.replaceAll(',', ';');

test.each(caseIds('csv', 'tsv'))('%s', id => checkCase(id));

describe('a file as people save it', () => {
  const forms = {
    clean,
    'UTF-8 with a mark': `\ufeff${clean}`,
    'UTF-16': utf16(`\ufeff${clean}`),
    'UTF-16, big-endian': utf16(`\ufeff${clean}`).swap16(),
    'UTF-16 without a mark': utf16(clean),
    'Windows-1252': windows1252,
    tabs: clean.replaceAll(',', '\t'),
    bars: clean.replaceAll(',', '|'),
    'a sep= line': `sep=^\r\n${clean.replaceAll(',', '^')}`,
    'German numbers': semicolons.replace('1234.5', '1.234,5'),
    'German dates': semicolons.replace(/(\d{4})-(\d\d)-(\d\d)/g, '$3.$2.$1'),
    'American dates': clean.replace(/(\d{4})-(\d\d)-(\d\d)/g, '$2/$3/$1'),
    'quoted thousands': clean.replace('1234.5', '"1,234.50"'),
    'Windows line ends': clean.replaceAll('\n', '\r\n'),
    'old Mac line ends': clean.replaceAll('\n', '\r'),
    'mixed line ends': clean.replace('\n', '\r\n'),
    'empty rows': `\n,,,,\n${clean.replace('Bob', '\n , ,,,\nBob')}\n\n`,
    'a title': `Sales\n${clean}`,
    'a title with a comma': `Sales, March\nBy: accounts\n\n${clean}`,
    comments: `# Sales, by day, zip, name, sum\n# Till 2\n${clean}`,
    'a count of rows': `${clean}(3 rows)\n`,
    'a padded title': `Sales;;;;\nExported;2025-05-01;;;\n;;;;\n${semicolons}`,
    'a total and a remark': `${clean}Total,,1241.5,,\n\nMade by the till\n`,
    'a header of two rows': `Who,Where,What,When,How\n${clean}`,
    'a row of units': clean.replace('\n', '\n,,(EUR),,\n'),
    'a Markdown fence': `\`\`\`csv\n${clean}\`\`\`\n`,
    'wide digits': clean.replace('1234.5', '１２３４．５'),
    'a repeated header': clean.replace('Bob', 'name,zip,amount,day,paid\nBob'),
    'spaces around cells': clean.replaceAll(',', ' , ').replace('"Ann', ' "Ann'),
    'separators at the ends': clean.replace(/(paid|true|false)\n/g, '$1,\n'),
    'formulas that keep zeros': clean.replace('01067', '="01067"'),
  };

  test.each(Object.entries(forms))('gives the same rows with %s', async (_, source) => {
    const { value, settings } = await read(source);
    expect(value).toEqual(rows);
    expect((await read(source, 'a.csv', settings)).value).toEqual(rows);
  });

  test('has no notes when clean, and says what it assumed or left out otherwise', async () => {
    expect((await read(clean)).notes).toEqual([]);
    expect((await read(windows1252)).notes).toEqual([
      'It is not UTF-8, so Windows-1252 was assumed. Check “Zoë” on line 2.',
    ]);
    expect((await read(`Sales\n${clean}Total,,1241.5,,`)).notes).toEqual([
      'The table starts on line 2. Left out above it: line 1, “Sales”.',
      'Left out as a total or a remark: the end from line 7, “Total 1241.5”.',
    ]);
  });
});

test.each([
  [' a ,,a,b  c,a2\nv,w,x,y,z', [{ a: 'v', column2: 'w', a3: 'x', 'b c': 'y', a2: 'z' }]],
  [
    ',score\n0,5\n1,6',
    [
      { column1: 0, score: 5 },
      { column1: 1, score: 6 },
    ],
  ],
  ['a,,\n1,2,3', [{ a: 1, column2: 2, column3: 3 }]],
  [
    'Ann,1\nBob,2',
    [
      { column1: 'Ann', column2: 1 },
      { column1: 'Bob', column2: 2 },
    ],
  ],
  ['land,2024,2025\nPeru,1,2', [{ land: 'Peru', 2024: 1, 2025: 2 }]],
  ['price\n1,5\n2,25', [{ price: 1.5 }, { price: 2.25 }]],
  ['name\nLee, Ann\nBob\nEve', [{ name: 'Lee, Ann' }, { name: 'Bob' }, { name: 'Eve' }]],
  [
    'a,tags\n1,x;y\n2,y;z',
    [
      { a: 1, tags: 'x;y' },
      { a: 2, tags: 'y;z' },
    ],
  ],
  [
    'a,b\nx,1\n\ny,',
    [
      { a: 'x', b: 1 },
      { a: 'y', b: null },
    ],
  ],
  ['a,b\n', []],
])('finds the columns of %j', async (text, expected) => {
  expect((await read(text)).value).toEqual(expected);
});

describe('a narrow table', () => {
  const table = 'name,count\nAnn,1\nBob,2';
  const counts = [
    { name: 'Ann', count: 1 },
    { name: 'Bob', count: 2 },
  ];

  test.each([
    `Report, 2025\n\n${table}`,
    `Account,123\nCurrency,EUR\n\n${table}`,
    `# Counted by hand, twice\n# In May\n${table}`,
    '| name | count |\n| ---- | --: |\n| Ann | 1 |\n| Bob | 2 |',
    ' name | count\n------+------\n Ann | 1\n Bob | 2\n(2 rows)\n',
  ])('is found in %j', async text => {
    expect((await read(text)).value).toEqual(counts);
  });

  test.each([
    [`${table}\n\n${table}`, 4],
    [`${table}\n\nEve,many\nJoe,3\nKim,4`, 5],
    ['name,count\n\nEve,many\n\nJoe,3\n\nKim,4', 3],
    ['#,name\n1,Ann\n2,Bob\n3,Eve', 3],
  ])('loses no row of %j', async (text, length) => {
    expect((await read(text)).value).toHaveLength(length);
  });

  test('says how much stood above it', async () => {
    expect((await read(`Account,123\nCurrency,EUR\n\n${table}`)).notes).toEqual([
      'The table starts on line 4. Left out above it: line 1, “Account 123”, and 1 more row.',
    ]);
  });
});

test('part numbers are not powers of ten', async () => {
  expect((await read('part,size\n12E45,1.5E+3\n1E5,2e3')).value).toEqual([
    { part: '12E45', size: 1500 },
    { part: '1E5', size: 2000 },
  ]);
});

test('a stray byte spoils only its own word', async () => {
  const bytes = Buffer.concat([Buffer.from('name\nZoë Müller\nJos'), Buffer.from([0xe9])]);
  expect(await read(bytes)).toMatchObject({
    value: [{ name: 'Zoë Müller' }, { name: 'Jos\ufffd' }],
    notes: ['Not every character is valid in utf-8: see “Jos\ufffd” on line 3.'],
  });
});

test('keeps uneven rows, and names their lines', async () => {
  const { value, notes } = await read('a,b\n"x\ny",1\nz,2,3\nw\nv,4');
  expect(value).toEqual([
    { a: 'x\ny', b: 1, column3: null },
    { a: 'z', b: 2, column3: 3 },
    { a: 'w', b: null, column3: null },
    { a: 'v', b: 4, column3: null },
  ]);
  expect(notes).toEqual([
    expect.stringMatching(/^1 row had more cells.* line 4\.$/),
    expect.stringMatching(/^1 row had too few cells.* line 5\.$/),
  ]);
});

test('follows what the user chose', async () => {
  const table = { rowsAbove: 1, rowsBelow: 1, hasHeader: false, formats: { 1: 'text' as const } };
  const { value } = await read('a b\nx 1\ny 2', 'a.csv', { delimiter: ' ', tables: { 0: table } });
  expect(value).toEqual([{ column1: 'x', column2: '1' }]);
});

test.each([
  ['a,b\r\n1,2\r\n3,"x\r\nand so', 'The quote that opens on line 3 is never closed.'],
  ['sep=,\na,b\n"x",3\n4,"nai', 'The quote that opens on line 4 is never closed.'],
  [`${clean.repeat(20)}\0`, 'Line 101 holds bytes that are not text.'],
  [' \n', 'It is empty.'],
  [',,\n,,', 'It has no rows to read.'],
  [Buffer.from([0xd0, 0xcf, 0x11, 0xe0]), 'It is an old .xls workbook'],
  ['a,'.repeat(20_000), 'The limits are 16,384 columns'],
])('refuses broken file %#', async (source, message) => {
  await expect(read(source)).rejects.toThrow(message);
});

test('reports progress that only grows', async () => {
  const fractions: number[] = [];
  const bytes = new TextEncoder().encode(`a,b\n${'1,2\n'.repeat(25_000)}`);
  await readFile(bytes, 'a.csv', {}, fraction => fractions.push(fraction));
  expect(fractions.length).toBeGreaterThan(2);
  expect(fractions).toEqual(fractions.filter(done => done <= 1).toSorted((a, b) => a - b));
});

test('any table of words and numbers survives any separator', async () => {
  const text = fc.string({ unit: fc.constantFrom(...'ab,;|\t"\n é') }).map(inner => `x${inner}x`);
  const row = fc.record({ text, count: fc.integer(), more: text }, { noNullPrototype: true });
  await fc.assert(
    fc.asyncProperty(
      fc.array(row, { minLength: 1 }),
      fc.constantFrom(',', ';', '\t', '|'),
      async (table, delimiter) => {
        expect((await read(Papa.unparse(table, { delimiter }))).value).toEqual(table);
      },
    ),
    { seed: 1, numRuns: 300 },
  );
});
