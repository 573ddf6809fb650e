import { expect, test } from 'vitest';
import { snap } from '../snapshot/testing/snap.ts';
import { tableOf } from '../table/layout.ts';
import { isLong, opensByDefault, rootCellBudget, divideCellBudget } from './cell-budget.ts';

const rows = (count, columns = 1) => snap(Array(count).fill({ ...Array(columns).fill(0) }));

test('a table is long by its rows or by its cells', () => {
  const tables = [rows(200), rows(201), rows(100, 100), rows(5, 1000)].map(tableOf);
  expect(tables.map(isLong)).toEqual([false, true, true, false]);
});

test('nested rows start open while the budget allows', () => {
  expect(opensByDefault(rows(10, 3), 100, false)).toBe(true);
  expect(opensByDefault(rows(10, 3), 10, false)).toBe(false);
  expect(opensByDefault(snap([1, 2]), 100, false)).toBe(false);
});

test('the notice of a limit starts open only where it is not repeated', () => {
  const [cut] = snap([[1]], { depth: 1 }).items;
  expect(opensByDefault(cut, rootCellBudget, true)).toBe(true);
  expect(opensByDefault(cut, rootCellBudget / 10, true)).toBe(false);
});

test('cells share the budget, and the objects of a column open alike', () => {
  const table = tableOf(
    snap([
      { a: { n: 1 }, b: { n: 1 } },
      { a: { n: 1 }, b: { text: 'x'.repeat(200) } },
    ]),
  );
  expect([...divideCellBudget(table, 100).values()]).toEqual([
    { cellBudget: 25, opensObjects: false },
    { cellBudget: 25, opensObjects: true },
  ]);
});
