import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { fieldsOf } from './catalog.ts';
import * as collections from './collections.ts';
import { createShop } from './shop.ts';

const digest = (value: unknown) =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);

// Shared links depend on these values, so a change here breaks a promise.
test('the bundled data never changes', () => {
  expect(digest(Object.entries(collections).sort(([a], [b]) => a.localeCompare(b)))).toBe(
    '5e9ec30647415fd1',
  );
  expect(digest(createShop())).toBe('26faab056e9d383d');
});

test('the shop is as its docs say', () => {
  const { customers, products, orders } = createShop();
  const lines = orders.flatMap(order => order.lines);
  expect(new Set(customers.map(({ name }) => name)).size).toBe(100);
  expect(new Set(orders.map(({ customerId }) => customerId)).size).toBe(96);
  expect(products).toHaveLength(40);
  expect(new Set(lines.map(({ productId }) => productId)).size).toBe(38);
  expect(orders).toHaveLength(3000);
  expect([...new Set(orders.map(({ date }) => date.getUTCFullYear()))]).toEqual([2023, 2024, 2025]);
  expect(orders.every(({ date, shippedDate }) => !shippedDate || shippedDate > date)).toBe(true);
});

test("a field's type fits all rows", () => {
  expect(fieldsOf(createShop().orders)).toEqual([
    { name: 'id', type: 'number' },
    { name: 'customerId', type: 'number' },
    { name: 'date', type: 'Date' },
    { name: 'shippedDate', type: 'Date | null' },
    { name: 'lines', type: '{ productId, quantity, unitPrice }[]' },
  ]);
});
