import { expect, test } from 'vitest';
import { snap } from '../../snapshot/testing/snap.ts';
import { rootCellBudget } from '../cell-budget.ts';
import { gridOf } from './grid.ts';
import { padding } from './widths.ts';

function arrange(value, cellBudget = rootCellBudget) {
  const { table, stacked } = gridOf(snap(value), cellBudget, true);
  return [table.columns, stacked].map(columns => columns.map(column => column.name));
}

const wide = [{ a: 1, b: 2, c: 3, d: 4, e: 5, f: 6 }];

test('a wide nested table goes under its row', () => {
  expect(
    arrange([
      { lines: wide, id: 1 },
      { lines: [], id: 2 },
    ]),
  ).toEqual([['id'], ['lines']]);
});

test('one that is narrow, closed or alone stays in its column', () => {
  expect(arrange([{ id: 1, lines: [{ a: 1 }] }])).toEqual([['id', 'lines'], []]);
  expect(arrange([{ id: 1, lines: wide }], 0)).toEqual([['id', 'lines'], []]);
  expect(arrange([{ x: wide, y: wide }])).toEqual([['x', 'y'], []]);
});

test('numbers line up at the point, unless their fractions are long', () => {
  expect([5, 4.5, 4.25].map(n => padding(n, { decimals: 2 }))).toEqual(['.00', '0', undefined]);
  expect(padding(5, { decimals: 15 })).toBeUndefined();
});
