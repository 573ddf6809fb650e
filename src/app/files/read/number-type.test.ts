import { expect, test } from 'vitest';
import { read } from '../testing/read.ts';

const typeIn = async (text: string, name: string) =>
  (await read(text, name)).parts[0].fields[0].type;

test.each([
  [['1', '-2147483648'], { kind: 'integer', bits: 32 }],
  [['2147483648', '1'], { kind: 'integer', bits: 64 }],
  [['19.99', '3000000000', '1'], { kind: 'decimal' }],
  [['3.14159', '1.5'], { kind: 'real' }],
  [['1.5e300', '1'], { kind: 'real' }],
])('the numbers %j are %j', async (numbers, type) => {
  expect(await typeIn(['n', ...numbers].join('\n'), 'a.csv')).toEqual(type);
  expect(await typeIn(`[${numbers.join()}]`, 'a.json')).toEqual(type);
});

test('whole prices are not integers', async () => {
  expect(await typeIn('price\n12.00\n9.00', 'a.csv')).toEqual({ kind: 'decimal' });
});
