import { describe, expect, test } from 'vitest';
import writeXlsxFile from 'write-excel-file/node';
import { read } from '../testing/read.ts';

describe('JSON', () => {
  test('has a type that fits every row', async () => {
    const rows = [
      { id: 1, tags: ['a', 2], 'a"b': { on: true } },
      { id: null, tags: [] },
    ];
    expect(await read(JSON.stringify(rows), 'a.json')).toMatchObject({
      value: rows,
      spelledType: '{ id: number | null; tags: (string | number)[]; "a\\"b"?: { on: boolean } }[]',
    });
  });

  test('has dates where a field holds nothing else, unless the user says no', async () => {
    const text = '{"rows":[{"a":"2025-03-04","b":"2025-03-04"},{"a":null,"b":"soon"}]}';
    expect((await read(text, 'a.json')).value).toEqual({
      rows: [
        { a: new Date(2025, 2, 4), b: '2025-03-04' },
        { a: null, b: 'soon' },
      ],
    });
    expect((await read(text, 'a.json', { readsDates: false })).value).toEqual(JSON.parse(text));
  });

  test('keeps every digit of an id', async () => {
    const text = '[{"id":12345678901234567890,"x":0.12345678901234567},{"id":7,"x":1}]';
    expect(await read(text, 'a.json')).toMatchObject({
      value: [{ id: '12345678901234567890' }, { id: '7', x: 1 }],
      spelledType: '{ id: string; x: number }[]',
      notes: [expect.stringContaining('too long for a number')],
    });
  });

  test.each([
    ['a.jsonl', '{"a":1}', [{ a: 1 }]],
    ['a.json', '{"a":1}\r\n\r\n{"a":2}\r\n', [{ a: 1 }, { a: 2 }]],
    ['a.jsonl', '[\n{"a":1}\n]', [{ a: 1 }]],
    ['pasted.txt', ' [1, 2]', [1, 2]],
    ['pasted.txt', '[id]\t[name]\n1\tx', [{ '[id]': 1, '[name]': 'x' }]],
  ])('is told from other text: %s %j', async (name, text, value) => {
    expect((await read(text, name)).value).toEqual(value);
  });

  test.each([
    ['[\n  1,\n]', 'JSON allows no comma before ] (line 3, column 1).'],
    ['{\r\n"a": 1\r\n"b": 2}', 'A comma or } is missing (line 3, column 1).'],
    ["{\n'a': 1}", 'JSON takes double quotes, not single ones (line 2, column 1).'],
    ['[{}, [],\n x]', 'A value is missing, or is text without double quotes (line 2, column 2).'],
    ['{"a" 1}', 'A colon is missing (line 1, column 6).'],
    ['["C:\\data"]', 'a bad escape'],
    ['[1,\n2', 'The JSON ends too early (line 2, column 2).'],
    ['{"a":1}\n\n{"a":}', '(line 3, column 6).'],
    ['['.repeat(300) + ']'.repeat(300), 'It nests more than 200 levels deep.'],
  ])('names the fault of broken text %#', async (text, message) => {
    await expect(read(text, 'a.json')).rejects.toThrow(message);
  });
});

describe('a workbook', () => {
  const date = (iso: string) => ({ value: new Date(iso), format: 'yyyy-mm-dd hh:mm' });
  const orders = [
    ['Orders'],
    [],
    ['zip', 'price', 'at', 'paid'],
    ['01067', 1.234, date('2025-03-04T10:10Z'), true],
    [20095, null, date('2025-03-05'), false],
  ];
  const rows = [
    { zip: '01067', price: 1.234, at: new Date(2025, 2, 4, 10, 10), paid: true },
    { zip: '20095', price: null, at: new Date(2025, 2, 5), paid: false },
  ];
  const workbook = (sheets: object) =>
    writeXlsxFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();

  test('with one sheet in use is its rows', async () => {
    expect(await read(await workbook({ Orders: orders, Spare: [[]] }), 'a.xlsx')).toMatchObject({
      value: rows,
      notes: ['The table starts on row 3. Left out above it: row 1, “Orders”.'],
    });
  });

  test('with several has an array for each', async () => {
    const { value, spelledType } = await read(
      await workbook({ Orders: orders, 'Q 1': [['n'], [1]] }),
    );
    expect(value).toEqual({ Orders: rows, 'Q 1': [{ n: 1 }] });
    expect(spelledType).toMatch(/^\{ Orders: \{ zip: string; .* "Q 1": \{ n: number \}\[\] \}$/);
  });

  test('that is cut short is refused', async () => {
    const bytes = await workbook({ Orders: orders });
    await expect(read(bytes.subarray(0, 500))).rejects.toThrow('It is damaged');
  });
});

describe('XML', () => {
  test('is decoded as it declares', async () => {
    const text = '<?xml version="1.0" encoding="windows-1251"?><a><b>\xc4\xe0</b><b/></a>';
    expect(await read(Buffer.from(text, 'latin1'), 'pasted.txt')).toMatchObject({
      value: expect.objectContaining({ value: 'Да' }),
      spelledType: 'XElement',
      parts: [{ elements: [{ name: 'b', count: 2 }] }],
    });
  });

  test('in a namespace says how to find its elements', async () => {
    expect((await read('<feed xmlns="urn:a"><entry/></feed>', 'a.xml')).notes).toEqual([
      '<entry> is in a namespace. Find it with elements(XNamespace.get("urn:a") + "entry").',
    ]);
    expect((await read('<feed><entry/></feed>', 'a.xml')).notes).toEqual([]);
  });

  test('that is broken gets its line', async () => {
    await expect(read('<a>\n<b>\n</a>', 'a.xml')).rejects.toThrow(/line 3/i);
  });
});
