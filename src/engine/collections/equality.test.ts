import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { from, HashSet } from '../index.ts';
import { hashOf } from './hashing.ts';

class Point {
  x = 1;
}

class Money {
  amount: number;
  constructor(amount: number) {
    this.amount = amount;
  }
  equals(other: Money) {
    return Math.round(other.amount) === Math.round(this.amount);
  }
  hashCode() {
    return `$${Math.round(this.amount)}`;
  }
}

function ring(...labels: string[]) {
  const nodes = labels.map(label => ({ label, next: {} }));
  nodes.forEach((node, index) => (node.next = nodes[(index + 1) % nodes.length]));
  return nodes[0];
}

function family(size: number) {
  const parent = { children: [] as object[] };
  for (let id = 0; id < size; id++) parent.children.push({ id, parent });
  return parent;
}

function nested(depth: number, core: unknown) {
  for (let level = 0; level < depth; level++) core = { core };
  return core;
}

const point = new Point();

/** Equality by comparison, by the set of `distinct`, and by the map of `groupBy`. */
const verdicts = (a: unknown, b: unknown) => [
  from([a]).contains(b),
  from([a, b]).distinct().count() === 1,
  from([a, b])
    .groupBy(key => key)
    .count() === 1,
];

describe.each(
  [
    [true, 'NaN', NaN, NaN],
    [true, 'zeros', 0, -0],
    [true, 'null and undefined', null, undefined],
    [true, 'bigints', 10n ** 30n, 10n ** 30n],
    [true, 'properties in another order', { a: 1, b: [2] }, { b: [2], a: 1 }],
    [true, 'an object without a prototype', { a: 1 }, Object.assign(Object.create(null), { a: 1 })],
    [true, 'dates', new Date(5), new Date(5)],
    [true, 'invalid dates', new Date(NaN), new Date(NaN)],
    [true, 'one instance', point, point],
    [true, 'instances with equals and hashCode', new Money(1.1), new Money(0.9)],
    [true, 'cycles', ring('a', 'b'), ring('a', 'b', 'a', 'b')],
    [true, 'wide cycles', family(2000), family(2000)],
    [true, 'deep nesting', nested(50_000, 1), nested(50_000, 1)],
    [false, 'a number and its text', 1, '1'],
    [false, 'a number and a bigint', 1, 1n],
    [false, 'null and zero', null, 0],
    [false, 'arrays in another order', [1, 2], [2, 1]],
    [false, 'an array and an object', [], {}],
    [false, 'a property more', { a: 1 }, { a: 1, b: undefined }],
    [false, 'other names', { a: undefined }, { b: undefined }],
    [false, 'a date and its time', new Date(5), 5],
    [false, 'two instances', new Point(), new Point()],
    [false, 'an instance and its properties', { x: 1 }, point],
    [false, 'maps', new Map(), new Map()],
    [false, 'iterators', [].values(), [].values()],
    [false, 'symbols', Symbol('a'), Symbol('a')],
    [false, 'other cycles', ring('a', 'b'), ring('a', 'b', 'c')],
    [false, 'a difference deep down', nested(50_000, 1), nested(50_000, 2)],
  ].map(([expected, title, a, b]) => ({ expected, title, pair: () => [a, b] })),
)('$title: $expected', ({ expected, pair }) => {
  const [a, b] = pair();
  test('alone, both ways round', () => {
    expect([...verdicts(a, b), ...verdicts(b, a)]).toEqual(Array(6).fill(expected));
  });

  test('as part of a key', () => {
    expect([...verdicts({ part: a }, { part: b }), ...verdicts([a], [b])]).toEqual(
      Array(6).fill(expected),
    );
  });
});

test('similar keys get different hashes', () => {
  const grid = Array.from({ length: 10_000 }, (_, n) => [n % 100, Math.floor(n / 100)]);
  for (const shape of [
    ([x, y]) => [x, y],
    ([x, y]) => ({ x1: x, x2: y }),
    ([x, y]) => ({ at: { x: x / 8, y: `${y}` } }),
  ]) {
    expect(new Set(grid.map(cell => hashOf(shape(cell)))).size).toBeGreaterThan(9950);
  }
});

test('a HashSet agrees with a Set of JSON texts, through additions and removals', () => {
  const part = fc.oneof(
    fc.integer({ min: -2, max: 3 }),
    fc.constantFrom(70_000, 0.5, 'a1--a', 'a2--a', null),
  );
  const key = fc.oneof(
    part,
    fc.tuple(part, part),
    fc.tuple(part, part).map(([a, b]) => ({ a, b })),
  );
  const steps = fc.array(fc.tuple(fc.constantFrom('add', 'add', 'delete', 'has'), key), {
    maxLength: 400,
    size: 'max',
  });
  fc.assert(
    fc.property(steps, list => {
      const [actual, model] = [new HashSet(), new Set()];
      for (const [method, value] of list) {
        expect(Boolean(actual[method](value))).toBe(Boolean(model[method](JSON.stringify(value))));
      }
      expect([...actual].map(value => JSON.stringify(value))).toEqual([...model]);
    }),
    { seed: 1, numRuns: 50 },
  );
});
