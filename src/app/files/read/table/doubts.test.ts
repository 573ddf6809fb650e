import { expect, test } from 'vitest';
import { columnOf, read, readAfterPressing, readColumn } from '../../testing/read.ts';
import { setTimeZone } from '../../testing/time-zones.ts';

test.each([
  [
    ['10,50 EUR', '1.020,00 EUR', '-3,00 €', '4,- Euro'],
    [10.5, 1020, -3, 4],
  ],
  [
    ["CHF 1'200.50", 'CHF -3.00', 'Fr. 12.–', 'Fr.4.50'],
    [1200.5, -3, 12, 4.5],
  ],
  [
    ['EUR10.50', '-EUR 5', '(EUR 2.00)', 'EUR (3.00)', '4.50- EUR'],
    [10.5, -5, -2, -3, -4.5],
  ],
  [
    ['1 234,50 zł', '7 PLN'],
    [1234.5, 7],
  ],
  [
    ['kr 1 234,50', '99 kr.'],
    [1234.5, 99],
  ],
  [
    ['R$ 1.234,56', 'R$ 5,00'],
    [1234.56, 5],
  ],
  [
    ['US$5', '$ 6.50', '7 USD'],
    [5, 6.5, 7],
  ],
  [
    ['THB 12.50', 'THB 3.00'],
    [12.5, 3],
  ],
])('amounts with a currency are numbers: %j', async (cells, values) => {
  expect(await readColumn(cells)).toEqual({
    values,
    notes: [`x: “${cells[0]}” was read as ${values[0]}.`],
  });
});

test.each([
  [['TOP 10', 'TOP 40']],
  [['AMD 5600', 'AMD 7800']],
  [['EUR123', 'EUR456']],
  [['18+', '65+']],
  [['5 kg', '7 kg']],
  [['1.', '2.']],
  [['3-4', '5-6']],
  [['+34 612 345 678']],
])('%j is text', async cells => {
  expect((await readColumn(cells)).values).toEqual(cells);
});

test('two currencies do not add up unless the user says so', async () => {
  const text = 'id;x\n1;10,50 EUR\n2;3,00 USD';
  expect((await read(text)).notes).toEqual([
    'x: Kept as text, because “3,00 USD” on line 3 has another unit than the others.',
  ]);
  expect(columnOf(await readAfterPressing('Read as numbers', text), 'x')).toEqual([10.5, 3]);
});

test.each([
  ['an outline', 'Pos;x\n1.1;12.500\n1.2;8.250', 12500],
  ['an outline without such a name', 'a;x\n1.1;12.500\n1.2;8.250\n2.1;1.100', 12500],
  ['versions', 'Version;x\n4.2;12.500\n1.7;8.250', 12500],
  ['times', 'Zeit;x\n10.30;12.500\n11.45;900', 12500],
  ['places', 'lat\tx\n52.52\t12.500\n48.14\t900', 12500],
  ['an outline between commas', 'Pos,x\n1.1,12.500\n1.2,8.250', 12.5],
  ['ratings', 'stars;x\n4.5;12.500\n3.2;8.250', 12.5],
  ['two proofs', 'a;b;x\n1.000,50;-2.50;12.500\n7;3;8.250', 12500],
])('%s leave the decimal mark of another column in doubt', async (_, text, value) => {
  const table = await read(text);
  expect(columnOf(table, 'x')[0]).toBe(value);
  expect(table.notes).toEqual([expect.stringMatching(/^x: A decimal \w+ was assumed/)]);
  const other = value === 12.5 ? 12500 : 12.5;
  const changed = await readAfterPressing(`Read as ${other}`, text);
  expect([columnOf(changed, 'x')[0], changed.notes]).toEqual([other, []]);
});

test.each([
  ['a;x\n1.000,50;12.500', 12500],
  ['a;x\n10,50;12.500', 12500],
  ['a;x\n1,000.50;12.500', 12.5],
  ['a,x\n10.50,12.500', 12.5],
  ['a\tx\n-3,5\t12.500', 12500],
])('%j proves the decimal mark', async (text, x) => {
  expect(await read(text)).toMatchObject({ value: [{ x }], notes: [] });
});

test.each([
  ['id,x\n1,"1,2"\n2,"3,10"\n3,7', 'a list', [1.2, 3.1, 7]],
  ['id;tags\n1;1,2\n2;3,4', 'a list', [1.2, 3.4]],
  ['id,roleIds\n1,"101,102"\n2,"101,102,103"', 'a list', [101102, 101102103]],
  ['id,x\n1,1.9\n2,1.10\n3,2.1', 'an outline', [1.9, 1.1, 2.1]],
  ['id,version\n1,3.10\n2,2.7', 'an outline', [3.1, 2.7]],
])('%j is kept as text, as it looks like %s', async (text, thing, numbers) => {
  const { parts, notes } = await read(text);
  const { name, type } = parts[0].fields[1];
  expect(type.kind).toBe('text');
  expect(notes).toEqual([expect.stringMatching(`^${name}: .* looks like ${thing}`)]);
  expect(columnOf(await readAfterPressing('Read as numbers', text), name)).toEqual(numbers);
});

test.each([
  ['id,x\n1,"1,2"\n2,"3,4"', [1.2, 3.4], '1,2'],
  ['id;x\n1;1,2\n2;3,10', [1.2, 3.1], '1,2'],
  ['id,x\n1,3.10\n2,3.8', [3.1, 3.8], '3.10'],
])('%j is read as numbers, but may be text', async (text, numbers, firstCell) => {
  expect(columnOf(await read(text), 'x')).toEqual(numbers);
  expect(columnOf(await readAfterPressing('Keep as text', text), 'x')[0]).toBe(firstCell);
});

test.each([
  ['id,x\n1,1.1\n2,1.2\n3,1.3', [1.1, 1.2, 1.3]],
  ['id,x\n1,3.5\n2,4.20\n3,7', [3.5, 4.2, 7]],
  ['id;x\n1;1,2\n2;3,4', [1.2, 3.4]],
  ['id,x\n1,"10,50"\n2,"3,00"', [10.5, 3]],
])('%j is plainly numbers', async (text, numbers) => {
  const table = await read(text);
  expect([columnOf(table, 'x'), table.notes]).toEqual([numbers, []]);
});

test('dates with dots prove nothing about dates with slashes', async () => {
  const text = 'a;b\n31.12.2025;03/04/2025';
  expect(columnOf(await read(text), 'b')).toEqual(['03/04/2025']);
  expect(columnOf(await readAfterPressing('Day first', text), 'b')).toEqual([new Date(2025, 3, 3)]);
  expect(columnOf(await readAfterPressing('Month first', text), 'b')).toEqual([
    new Date(2025, 2, 4),
  ]);
});

test('IP addresses stay text, and prove no decimal mark', async () => {
  const file = await read('host,load\n192.168.100.200,1.250\n10.100.100.100,2.125');
  expect(columnOf(file, 'host')).toEqual(['192.168.100.200', '10.100.100.100']);
  expect(columnOf(file, 'load')).toEqual([1.25, 2.125]);
  expect(file.notes[0]).toMatch(/^host: .* looks like an IP address/);
  expect((await readColumn(['1.200.000.000', '3.500.000.000'])).values).toEqual([1.2e9, 3.5e9]);
});

test.each([
  ['America/New_York', '2025-03-09 02:30', true],
  ['America/New_York', '2025-03-09 03:00', false],
  ['America/New_York', '2025-11-02 01:30', false],
  ['America/New_York', '2025-03-09T02:30Z', false],
  ['America/Santiago', '2025-09-07', false],
  ['Europe/Berlin', '2025-03-09 02:30', false],
  ['Europe/Berlin', '30.03.2025 02:00', true],
])('in %s, %s has a note on summer time: %s', async (zone, cell, hasNote) => {
  setTimeZone(zone);
  const { notes } = await readColumn([cell]);
  const expected = expect.stringContaining(`x: Summer time skips “${cell}” on line 2`);
  expect(notes).toEqual(hasNote ? [expected] : []);
});
