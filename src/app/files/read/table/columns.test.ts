import { afterEach, expect, test, vi } from 'vitest';
import { read, readColumn } from '../../testing/read.ts';

const march4 = new Date(2025, 2, 4);

afterEach(() => vi.unstubAllEnvs());

test.each([
  [
    ['1', '-2.5', '+3', '.5', '1.5E+3', '−4', '5-', ''],
    [1, -2.5, 3, 0.5, 1500, -4, -5, null],
  ],
  [
    ['1,234.5', '1,234', "1'000", '12,34,567'],
    [1234.5, 1234, 1000, 1234567],
  ],
  [
    ['1.234,5', '1.234', '1\u202f000,25'],
    [1234.5, 1234, 1000.25],
  ],
  [
    ['0,125', '1,234'],
    [0.125, 1.234],
  ],
  [
    ['TRUE', 'no', 'Yes', 'falsch'],
    [true, false, true, false],
  ],
  [
    ['Y', 'N'],
    [true, false],
  ],
  [['2025/3/4', '4 Mar 2025', 'March 4th, 2025', 'Tue, 04-Mar-2025'], Array(4).fill(march4)],
  [
    ['04/03/2025', '31/12/2025'],
    [march4, new Date(2025, 11, 31)],
  ],
  [
    ['3/4/2025', '12/31/2025 12:05 AM'],
    [march4, new Date(2025, 11, 31, 0, 5)],
  ],
  [['2025-03-04T10:00:00.1234567+01:30'], [new Date('2025-03-04T08:30:00.123Z')]],
  [['0001-01-01T00:00:00'], [new Date('0001-01-01T00:00:00')]],
])('%j needs no note', async (cells, values) => {
  expect(await readColumn(cells)).toEqual({ values, notes: [] });
});

test.each([
  [['20095', '01067']],
  [['1', '12345678901234567890']],
  [['9007199254740993']],
  [['+4935112345678']],
  [['1.2.10', '1.10.12']],
  [['10.0.0.1']],
  [['F', 'F']],
  [['NO']],
  [['N/A', 'none']],
  [['1e999']],
  [['$1', '€1']],
  [['2025-02-30']],
])('%j stays text', async cells => {
  expect((await readColumn(cells)).values).toEqual(cells);
});

test.each([
  [['1,234'], [1234], 'A decimal point was assumed, so “1,234” is 1234.'],
  [['03/04/2025'], ['03/04/2025'], '“03/04/2025” may have the day or the month first'],
  [['04.03.2025'], [march4], 'the day was assumed to stand first'],
  [['4-Mar-25'], [march4], 'mean 1950 to 2049'],
  [['$1,200.50', '($3.00)', '-$4'], [1200.5, -3, -4], '“$1,200.50” was read as 1200.5.'],
  [['7%', '1.1 %'], [0.07, 0.011], '“7%” was read as 0.07.'],
  [['1', 'N/A', '-'], [1, null, null], '“N/A” on line 3 is not a number, and became null, like 1'],
  [['1', '2', '3O'], ['1', '2', '3O'], 'Kept as text, because “3O” on line 4 is not a number'],
])('%j gets a note', async (cells, values, note) => {
  expect(await readColumn(cells)).toEqual({ values, notes: [expect.stringContaining(note)] });
});

test('other columns settle a doubt, and a semicolon suggests a decimal comma', async () => {
  expect(await read('a|b|c|d\n1,234|0,5|04/03/2025|31/12/2025')).toMatchObject({
    value: [{ a: 1.234, c: march4 }],
    notes: [],
  });
  expect(await read('a;b\nx;1,234')).toMatchObject({
    value: [{ b: 1.234 }],
    notes: ['b: A decimal comma was assumed, so “1,234” is 1.234.'],
  });
});

test.each([
  ['month-first', ['03/04/2025'], [march4], 0],
  ['decimal-comma', ['1,234', '007'], [1.234, 7], 0],
  ['boolean', ['1', '0'], [true, false], 0],
  ['decimal-point', ['1', 'many'], [1, null], 1],
] as const)('the user may choose %s', async (format, cells, expected, noteCount) => {
  const { values, notes } = await readColumn([...cells], {
    tables: { 0: { formats: { 1: format } } },
  });
  expect(values).toEqual(expected);
  expect(notes).toHaveLength(noteCount);
});

test.each(['America/Los_Angeles', 'Pacific/Auckland'])('a date keeps its day in %s', async zone => {
  vi.stubEnv('TZ', zone);
  const [date] = (await readColumn(['2025-03-01'])).values as Date[];
  expect([date.getMonth(), date.getDate(), date.getHours()]).toEqual([2, 1, 0]);
});
