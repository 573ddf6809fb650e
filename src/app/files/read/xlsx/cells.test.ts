import { describe, expect, test } from 'vitest';
import type { Settings } from '../../../data/files/data-file.ts';
import { read } from '../../testing/read.ts';
import { setTimeZone, timeZones } from '../../testing/time-zones.ts';
import { type TestCell, type TestWorkbook, writeWorkbook } from '../../testing/workbook.ts';

async function readCells(cells: TestCell[], book: Partial<TestWorkbook> = {}, choices?: Settings) {
  const rows = [['id', 'x'], ...cells.map((cell, index) => [`row${index}`, cell])];
  const file = await read(writeWorkbook({ ...book, sheets: [{ rows }] }), 'a.xlsx', choices);
  return { ...file, values: (file.value as { x: unknown }[]).map(({ x }) => x) };
}

const readCell = async (cell: TestCell, book?: Partial<TestWorkbook>) =>
  (await readCells([cell], book)).values[0];

const typed = (type: string, value: string | number, format?: string | number): TestCell => ({
  attributes: `t="${type}"`,
  xml: `<v>${value}</v>`,
  format,
});

describe.each(timeZones)('in %s', zone => {
  test('a day is a day, and a time is local', async () => {
    setTimeZone(zone);
    const { values } = await readCells([
      { number: 45717, format: 14 },
      { number: 45688.791666666664, format: 22 },
      typed('d', '2025-03-01', 14),
      typed('d', '2025-03-01T00:00:00.000Z', 14),
      typed('d', '2025-01-31T19:00:00', 22),
      typed('d', '2025-02-01T00:00:00Z', 22),
      typed('d', '2025-02-01T09:00:00+09:00', 22),
    ]);
    const [day, time] = [new Date(2025, 2, 1), new Date(2025, 0, 31, 19)];
    const instant = new Date(Date.UTC(2025, 1, 1));
    expect(values).toEqual([day, time, day, day, time, instant, instant]);
  });
});

describe('a date', () => {
  test.each([
    'yyyymmdd',
    'DD/MM/YYYY',
    'd/m/yy;@',
    'mmm',
    'yyyy\\-mm\\-dd\\Thh:mm:ss',
    '[$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy',
    '[$-x-sysdate]dddd, mmmm dd, yyyy',
    '[$-411]ggge"年"m"月"d"日"',
    '[=0]"";dd.mm.yyyy',
    'h:mm',
    ...[14, 15, 16, 17, 22, 27, 31, 34, 36, 55, 58, 71, 77, 81],
  ])('is known by the format %s', async format => {
    expect(await readCell({ number: 45717, format })).toEqual(new Date(2025, 2, 1));
  });

  test.each([
    'General',
    'GENERAL',
    '0.00 "days"',
    '0 days',
    '#,##0\\ \\k\\m',
    '#,##0.00\\ [$USD];[Red]\\-#,##0.00',
    '0.00E+00',
    '0000.00',
    '00%',
    '# ??/??',
    '"unclosed',
    ...[0, 1, 4, 9, 44, 49, 59, 300],
  ])('is not what the format %s shows', async format => {
    expect(await readCell({ number: 45717, format })).toBe(45717);
  });

  test.each([
    ['', 1, new Date(1900, 0, 1)],
    ['', 59, new Date(1900, 1, 28)],
    ['', 61, new Date(1900, 2, 1)],
    ['', -1.5, new Date(1899, 11, 28, 12)],
    ['', 2958465, new Date(9999, 11, 31)],
    ['', 20250301, 20250301],
    ['', '45720.423611', new Date(2025, 2, 4, 10, 10)],
    ['', '45720.999999999993', new Date(2025, 2, 5)],
    ['', '45720.42361253472', new Date(2025, 2, 4, 10, 10, 0, 123)],
    ['date1904="false"', 45717, new Date(2025, 2, 1)],
    ['date1904="1"', 0, new Date(1904, 0, 1)],
    ['date1904="true"', 60, new Date(1904, 2, 1)],
    ['dateCompatibility="0"', 2, new Date(1900, 0, 1)],
  ])('with <workbookPr %s> and the serial number %s is %s', async (attributes, number, value) => {
    const book = {
      before: `<workbookPr ${attributes}/>`,
      after:
        '<extLst><ext><x15:workbookPr xmlns:x15="urn:x" chartTrackingRefBase="1"/></ext></extLst>',
    };
    expect(await readCell({ number, format: 22 }, book)).toEqual(value);
  });

  test('that only Excel has becomes null, with a note', async () => {
    expect(await readCells([0, 60, 61].map(number => ({ number, format: 14 })))).toMatchObject({
      values: [null, null, new Date(1900, 2, 1)],
      notes: [
        'x: “1900-01-00” in B2 is no day of the calendar, and became null, like 1 other cell.',
      ],
    });
  });
});

describe('a time', () => {
  test.each<[TestCell, string]>([
    [{ number: 0.3125, format: 20 }, '07:30:00'],
    [{ number: 0, format: 'h:mm AM/PM' }, '00:00:00'],
    [{ number: 0.5, format: 22 }, '12:00:00'],
    [{ number: 1.25, format: 'hh:mm' }, '30:00:00'],
    [{ number: 100.5, format: 46 }, '2412:00:00'],
    [{ number: 60, format: '[HH]:MM:SS' }, '1440:00:00'],
    [{ number: -0.0625, format: '[h]:mm' }, '-01:30:00'],
    [{ number: 90.5 / 86_400, format: '[mm]:ss.0' }, '00:01:30.500'],
    [{ number: 0.001, format: 'mm:ss.0' }, '00:01:26.400'],
    [{ number: 0.0005, format: '[s].00' }, '00:00:43.200'],
    [typed('d', '09:30:00.000', 21), '09:30:00'],
    [typed('d', 'P1DT2H', 46), '26:00:00'],
    [typed('d', '1900-01-01T02:00:00', 46), '26:00:00'],
  ])('%j is %s', async (cell, text) => {
    expect(await readCell(cell)).toBe(text);
  });

  test('does not depend on the date system', async () => {
    const book = { before: '<workbookPr date1904="1"/>' };
    expect(await readCell({ number: 1.5, format: 46 }, book)).toBe('36:00:00');
  });

  test('can be read as hours', async () => {
    const cells = [0.3125, 1.71875].map(number => ({ number, format: 46 }));
    const [{ label, choices }] = (await readCells(cells)).alternatives;
    expect(label).toBe('Read as hours');
    expect((await readCells(cells, {}, choices)).values).toEqual([7.5, 41.25]);
  });
});

describe('a number that its format pads with zeros', () => {
  test.each([
    ['00000', 20095, '20095'],
    ['000\\-00\\-0000', 12345678, '012-34-5678'],
    ['[<=99999]00000;00000\\-0000', 21341234, '02134-1234'],
    ['"INV-"0000', 7, 'INV-0007'],
    ['"0"#', 351123, '0351123'],
  ])('is text: %s', async (format, number, text) => {
    expect(await readCell({ number, format })).toBe(text);
  });

  test('can be read as the number', async () => {
    const cells = [{ number: 7, format: '"INV-"0000' }, 12];
    const { values, alternatives } = await readCells(cells);
    expect(values).toEqual(['INV-0007', '12']);
    expect((await readCells(cells, {}, alternatives[0].choices)).values).toEqual([7, 12]);
  });
});

describe('text', () => {
  test.each([
    [
      ['1', '2'],
      ['1', '2'],
    ],
    [
      ['1e5', '$5', '7%'],
      ['1e5', '$5', '7%'],
    ],
    [
      [1.2, '1.10'],
      ['1.2', '1.10'],
    ],
    [
      ['01067', 20095],
      ['01067', '20095'],
    ],
    [
      [10, '20', 'n/a'],
      [10, 20, null],
    ],
    [
      ['yes', 'no'],
      [true, false],
    ],
    [['2025-03-01'], [new Date(2025, 2, 1)]],
    [[typed('str', '2025-03-01', 49)], ['2025-03-01']],
    [[typed('str', 'true', '@')], ['true']],
    [[typed('n', '12345678901234567890')], ['12345678901234567890']],
  ])('%j gives %j', async (cells, values) => {
    expect((await readCells(cells)).values).toEqual(values);
  });

  test('that looks like numbers is one click from them', async () => {
    const cells = ['1.234,50', '7,25'];
    const { notes, alternatives } = await readCells(cells);
    expect(notes).toEqual(['x: Kept as text, because “1.234,50” in B2 is stored as text.']);
    expect((await readCells(cells, {}, alternatives[0].choices)).values).toEqual([1234.5, 7.25]);
  });

  test.each([
    ['<r><rPr><b/></rPr><t xml:space="preserve">Big </t></r>\n<r><t>box</t></r>', 'Big box'],
    ['<t>東京</t><rPh sb="0" eb="2"><t>トウキョウ</t></rPh><phoneticPr fontId="1"/>', '東京'],
    ['<r><t>課</t></r><rPh sb="0" eb="1"><r><t>カ</t></r></rPh>', '課'],
    ['<t>a_x000D_\nb_x000d_c_x0009_d</t>', 'a\nb\nc\td'],
    ['<t>_x005F_x000D_ &amp;lt; &#128512;</t>', '_x000D_ &lt; 😀'],
    ['<t>a<![CDATA[<b>]]></t>', 'a<b>'],
    ['<t/>', null],
  ])('%j is %j, shared or inline', async (xml, text) => {
    const cells = [typed('s', 1), { attributes: 't="inlineStr"', xml: `<is>${xml}</is>` }];
    expect((await readCells(cells, { strings: ['', xml] })).values).toEqual([text, text]);
  });
});

test('a boolean has either spelling', async () => {
  const cells = [typed('b', 1), typed('b', 0), typed('b', 'true')];
  expect(await readCells(cells)).toMatchObject({ values: [true, false, true], notes: [] });
});

test.each([5, 'five'])('an error beside %j becomes null, with a note', async other => {
  expect(await readCells([other, typed('e', '#DIV/0!'), typed('e', '#SPILL!')])).toMatchObject({
    values: [other, null, null],
    notes: ['x: The error “#DIV/0!” in B3 became null, like 1 other cell.'],
  });
});

describe('a formula', () => {
  const noResult = [expect.stringContaining('x: The formula “=1+1” in B2 has no stored result')];
  const calculatesOnLoad = { after: '<calcPr fullCalcOnLoad="1"/>' };
  const storing = (result: number) => ({ xml: `<f>1+1</f><v>${result}</v>` });

  test.each([
    ['openpyxl', { xml: '<f>1+1</f><v></v>' }],
    ['EPPlus', { xml: '<f>1+1</f>' }],
    ['ClosedXML', { attributes: 't="str"', xml: '<f>1+1</f>' }],
    ['XlsxWriter', storing(0)],
  ])('as %s writes it has no result', async (_, cell) => {
    expect(await readCells([cell, 5], calculatesOnLoad)).toMatchObject({
      values: [null, 5],
      notes: noResult,
    });
  });

  test('gives its stored result, also 0 and empty text', async () => {
    const empty = { attributes: 't="str"', xml: '<f>""</f><v></v>' };
    expect(await readCells([storing(0), empty])).toMatchObject({ values: [0, null], notes: [] });
    expect((await readCells([storing(0), storing(2)], calculatesOnLoad)).values).toEqual([0, 2]);
  });
});
