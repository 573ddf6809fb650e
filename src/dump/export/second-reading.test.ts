import { expect, test } from 'vitest';
import { snap } from '../snapshot/testing/snap.ts';
import { unpack } from '../snapshot/nodes.ts';
import { idOf, tableOf } from '../table/layout.ts';
import { orderOnScreen, rememberSort } from '../table/row-order.ts';
import { agrees, copySorts, findCounterpart } from './second-reading.ts';

const value = [{ list: [1, 2, 3] }, { list: [4, 5, 6] }, { list: [] }];
const readTwice = () => [snap(value, { rows: 2 }), snap(value)];

test('a nested table or a row is found in the fuller reading', () => {
  const [shown, fuller] = readTwice();
  expect(findCounterpart(shown, shown, fuller)).toBe(fuller);
  expect(findCounterpart(shown.items[1][1], shown, fuller).items).toEqual([4, 5, 6]);
  expect(findCounterpart(unpack(shown.items[1], shown), shown, fuller).values[0].items).toEqual([
    4, 5, 6,
  ]);
  expect(findCounterpart(shown.items[1][1], shown, snap([]))).toBeUndefined();
});

test('the sort on screen covers the rows that were read later', () => {
  const [shown, fuller] = readTwice();
  const list = shown.items[0][1];
  rememberSort(list, { column: idOf(tableOf(list).columns[0]), direction: 'descending' });
  copySorts(shown, fuller);
  expect(orderOnScreen(fuller.items[0][1])).toEqual([2, 1, 0]);
  expect(orderOnScreen(fuller)).toEqual([0, 1, 2]);
});

test('more of the same agrees, and anything else does not', () => {
  const [shown, fuller] = readTwice();
  expect(agrees(shown, fuller)).toBe(true);
  const text = ['x'.repeat(20_000)];
  expect(agrees(snap(text), snap(text, { rows: 5000 }))).toBe(true);
  expect(agrees(snap([[[1]]], { depth: 1 }), snap([[[1]]]))).toBe(true);

  expect(agrees(shown, snap([value[0], { list: [4, 0, 6] }]))).toBe(false);
  expect(agrees(shown, snap([value[0]]))).toBe(false);
  expect(agrees(snap([1]), snap([1, 2]))).toBe(false);
  expect(agrees(snap([new Date(1)]), snap([new Date(2)]))).toBe(false);
});
