import { describe, expect, test } from 'vitest';
import type { Settings } from '../../../data/files/data-file.ts';
import { caseIds, checkCase, readFixture } from '../../testing/cases.ts';
import { read } from '../../testing/read.ts';
import { type TestSheet, writeWorkbook } from '../../testing/workbook.ts';

const readSheet = (sheet: TestSheet, choices?: Settings) =>
  read(writeWorkbook({ sheets: [sheet] }), 'a.xlsx', choices);

const rows = [
  ['item', 'n'],
  ['x', 1],
  ['y', 2],
];
const items = [
  { item: 'x', n: 1 },
  { item: 'y', n: 2 },
];

test.each(caseIds('xlsx-'))('%s', id => checkCase(id));

test('rows and cells without an address follow those before them', async () => {
  const text = (value: string) => `<c t="str"><v>${value}</v></c>`;
  const rowsXml = `<row>${text('a')}${text('b')}${text('c')}</row>
    <row><c><v>1</v></c><c/><c><v>3</v></c></row>
    <row r="3"><c r="B3"><v>5</v></c><c><v>6</v></c></row>
    <row><c><v>7</v></c></row>`;
  expect((await readSheet({ rowsXml }, { tables: { 0: { rowsBelow: 0 } } })).value).toEqual([
    { a: 1, b: null, c: 3 },
    { a: null, b: 5, c: 6 },
    { a: 7, b: null, c: null },
  ]);
});

test('hidden sheets and rows are read, with a note', async () => {
  const rowsXml = '<row hidden="true"><c t="str"><v>z</v></c><c><v>9</v></c></row>';
  const sheets = [{ rows, rowsXml }, { rows: [] }, { rows, name: 'Lists', state: 'veryHidden' }];
  expect(await read(writeWorkbook({ sheets }))).toMatchObject({
    value: { Sheet1: [...items, { item: 'z', n: 9 }], Lists: items },
    notes: [
      'Sheet1 › Hidden and filtered rows are read too: 1 row, from row 4.',
      'Lists › Its sheet is hidden in the workbook.',
    ],
  });
});

describe('merged cells', () => {
  test('repeat a number with a warning, unless the user says no', async () => {
    const sheet = { rows: [['item', 'fee'], ['x', 5], ['y']], merges: ['B2:B3'] };
    const { value, notes, alternatives } = await readSheet(sheet);
    expect(value).toMatchObject([{ fee: 5 }, { fee: 5 }]);
    expect(notes).toEqual([expect.stringMatching(/^fee: .* B2:B3 .* A sum counts/)]);
    const firstOnly = await readSheet(sheet, alternatives[0].choices);
    expect(firstOnly.value).toMatchObject([{ fee: 5 }, { fee: null }]);
  });

  test('fill across, but put no remark among numbers', async () => {
    const { value } = await readSheet({
      rows: [
        ['Rota'],
        ['day', 'early', 'late', 'hours'],
        ['Mon', 'Ada', 'Bob', 8],
        ['Tue', 'Eve', 'covered', 9],
        ['Wed', 'closed'],
        ['Thu', 'Bob', 'Ada', 7],
      ],
      merges: ['A1:D1', 'B4:C4', 'B5:D5'],
    });
    expect(value).toEqual([
      { day: 'Mon', early: 'Ada', late: 'Bob', hours: 8 },
      { day: 'Tue', early: 'Eve', late: 'Eve', hours: 9 },
      { day: 'Wed', early: 'closed', late: 'closed', hours: null },
      { day: 'Thu', early: 'Bob', late: 'Ada', hours: 7 },
    ]);
  });

  test('in a header of two rows give each column a name', async () => {
    const { value } = await readSheet({
      rows: [
        ['Name', null, 'Town'],
        ['First', 'Last'],
        ['Ada', 'King', 'London'],
      ],
      merges: ['A1:B1', 'C1:C2'],
    });
    expect(value).toEqual([{ First: 'Ada', Last: 'King', Town: 'London' }]);
  });

  test('add no rows and no columns', async () => {
    const merges = ['B3:XFD1048576'];
    expect((await readSheet({ rows, merges })).value).toEqual(items);
  });
});

describe('a table', () => {
  const withRemarks: TestSheet = {
    rows: [
      ['Stock'],
      [null, 'item', 'n', 'rate'],
      [null, 'x', 1, 0.2],
      [null, 'y', 2],
      [null, 'Razem', 3],
      ['Ada'],
    ],
    tables: [['name="T" displayName="Stock" ref="B2:C5" totalsRowCount="1"', ['item', 'n']]],
  };

  test('is its own range, without its total row', async () => {
    expect(await readSheet(withRemarks)).toMatchObject({
      value: items,
      settings: { tables: { 0: { rowsAbove: 1, rowsBelow: 1 } } },
      notes: [
        "Left out as the table's total row: row 5.",
        'Left out as outside the table Stock (B2:C5): A1, “Stock”, and 3 more cells.',
      ],
    });
  });

  test('can be ignored', async () => {
    const { alternatives } = await readSheet(withRemarks);
    const { parts } = await readSheet(withRemarks, alternatives[0].choices);
    expect(parts[0].fields.map(({ name }) => name)).toContain('rate');
  });

  test('with an empty total row loses no data', async () => {
    const tables: TestSheet['tables'] = [
      ['name="T" ref="A1:B4" totalsRowCount="1"', ['item', 'n']],
    ];
    expect(await readSheet({ rows, tables })).toMatchObject({ value: items, notes: [] });
  });

  test('without a header row still has names', async () => {
    const tables: TestSheet['tables'] = [
      ['name="T" ref="A1:B2" headerRowCount="0"', ['item', 'n']],
    ];
    expect((await readSheet({ rows: rows.slice(1), tables })).value).toEqual(items);
  });

  test('beside another has its own name and its own settings', async () => {
    const sheet: TestSheet = {
      rows: [
        ['item', 'n', null, 'code'],
        ['x', 1, null, '7'],
        ['y', 2],
      ],
      tables: [
        ['name="Codes" ref="D1:D2"', ['code']],
        ['name="Items" ref="A1:B3"', ['item', 'n']],
      ],
    };
    const { value, alternatives } = await readSheet(sheet);
    expect(value).toEqual({ Items: items, Codes: [{ code: '7' }] });
    const chosen = await readSheet(sheet, alternatives[0].choices);
    expect(chosen.value).toEqual({ Items: items, Codes: [{ code: 7 }] });
  });

  test('beside a larger plain range does not hide it', async () => {
    const many = Array.from({ length: 12 }, (_, n) => [`x${n}`, 5]);
    const { value } = await readSheet({
      rows: [['item', 'n', null, 'rate'], ['x', 1, null, 0.2], ...many],
      tables: [['name="Rates" ref="D1:D2"', ['rate']]],
    });
    expect(value).toMatchObject({ Sheet1: { length: 13 }, Rates: [{ rate: 0.2 }] });
  });
});

describe('far cells', () => {
  const cellAt = (address: string, value = 7) => `<c r="${address}"><v>${value}</v></c>`;

  test('are the data if there is no other', async () => {
    expect(await readFixture('corner.xlsx')).toMatchObject({
      value: [{ column1: 7 }],
      settings: { tables: { 0: { rowsAbove: 1_048_575 } } },
    });
    const chosen = await readFixture('corner.xlsx', { tables: { 0: { rowsAbove: 1_048_575 } } });
    expect(chosen.value).toEqual([{ column1: 7 }]);
  });

  test('are left out with a note, unless the user keeps them', async () => {
    const rowsXml = `<row>${cellAt('XFD2')}${cellAt('B1048576')}</row>`;
    const { value, notes, alternatives } = await readSheet({ rows, rowsXml });
    expect(value).toEqual(items);
    expect(notes).toEqual(['Left out as far from the other cells: XFD2, “7”, and 1 more cell.']);
    const choices = { ...alternatives[0].choices, tables: { 0: { rowsAbove: 0, rowsBelow: 0 } } };
    expect((await readSheet({ rows, rowsXml }, choices)).value).toEqual([
      { item: 'x', n: 1, column3: 7 },
      { item: 'y', n: 2, column3: null },
      { item: null, n: 7, column3: null },
    ]);
  });

  test('that form a row are data', async () => {
    const rowsXml = `<row r="900000"><c t="str"><v>z</v></c>${cellAt('B900000')}</row>`;
    expect((await readSheet({ rows, rowsXml })).value).toEqual([...items, { item: 'z', n: 7 }]);
  });

  test('that are scattered over millions of places are refused', async () => {
    const letter = (n: number) => String.fromCharCode(65 + (Math.floor(n) % 26));
    const diagonal = Array.from({ length: 2000 }, (_, n) =>
      cellAt(letter(n / 676) + letter(n / 26) + letter(n) + (n + 1)),
    );
    await expect(readSheet({ rowsXml: `<row>${diagonal.join('')}</row>` })).rejects.toThrow(
      'Its 2,000 cells are scattered over 2,000 rows and 2,000 columns',
    );
  });
});
