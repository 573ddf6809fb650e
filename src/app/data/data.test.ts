import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { bundledData } from './catalog.ts';
import * as collections from './collections.ts';
import type { DataType } from './data-type.ts';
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

/** The compiler checks the rest of a description, but cannot tell kinds of number apart. */
function integersIn(value: unknown, type: DataType): unknown[] {
  if (value === null) return [];
  if (type.kind === 'nullable') return integersIn(value, type.type);
  if (type.kind === 'list')
    return (value as unknown[]).flatMap(item => integersIn(item, type.item));
  if (type.kind !== 'record') return type.kind === 'integer' ? [value] : [];
  return type.fields.flatMap(field =>
    integersIn(Reflect.get(value as object, field.name), field.type),
  );
}

test('every field that is described as an integer holds integers', () => {
  const integers = Object.values(bundledData())
    .flat()
    .flatMap(({ rows, row }) => integersIn(rows, { kind: 'list', item: row }));
  expect(integers.length).toBeGreaterThan(6000);
  expect(integers.filter(value => !Number.isInteger(value))).toEqual([]);
});

test('every collection is described', () => {
  const described = bundledData().collections.map(({ name }) => name);
  expect(described.toSorted()).toEqual(Object.keys(collections).toSorted());
});
