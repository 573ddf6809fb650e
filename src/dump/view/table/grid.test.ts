import { expect, test } from 'vitest';
import { snap } from '../../snapshot/testing/snap.ts';
import { rootCellBudget } from '../cell-budget.ts';
import { gridOf } from './grid.ts';
import { columnWidths, padding } from './widths.ts';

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
  expect([5, 4.5, 4.25].map(n => padding(`${n}`, { decimals: 2 }))).toEqual([
    '.00',
    '0',
    undefined,
  ]);
  expect(padding('5', { decimals: 15 })).toBeUndefined();
});

test('a long table has room for its widest number, in whichever row that is', () => {
  const widthWith = (row, amount) => {
    const rows = Array.from({ length: 1000 }, () => ({ id: 1, rank: 0.25 }));
    rows[row].rank = amount;
    return columnWidths(gridOf(snap(rows), rootCellBudget, true))[1];
  };
  for (const row of [0, 1, 502, 998]) {
    const added = widthWith(row, 123_456_789_012) - widthWith(row, 123_456);
    expect(added).toBe('789012'.length);
  }
  expect(widthWith(1, 123_456), 'the padding counts').toBe(widthWith(1, 123_456.25));
});
