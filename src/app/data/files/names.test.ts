import { expect, test } from 'vitest';
import { freeName, nameFor, nameProblem } from './names.ts';

test.each([
  ['sales.csv', 'sales'],
  ['order_items.json', 'order_items'],
  ['Sales report (1).xlsx', 'salesReport1'],
  ['2025-03 Umsätze.csv', '_202503Umsätze'],
  ['---.csv', 'data'],
])('%s is files.%s', (fileName, name) => {
  expect(nameFor(fileName)).toBe(name);
});

test('a name is never that of another file, of the sample, or of a member of every object', () => {
  const others = [{ name: 'a' }, { name: 'a2' }, { name: 'q1' }];
  const wanted = ['a', 'q1', 'sampleSales', '__proto__', 'dump', 'b'];
  expect(wanted.map(name => freeName(name, others))).toEqual([
    'a3',
    'q1_2',
    'sampleSales2',
    '__proto__2',
    'dump2',
    'b',
  ]);
  expect(['a', 'a b', 'b'].map(name => nameProblem(name, others))).toEqual([
    'files.a is taken.',
    expect.stringContaining('Use letters'),
    undefined,
  ]);
});
