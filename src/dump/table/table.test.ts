import { describe, expect, test } from 'vitest';
import { Enumerable, from } from '../../engine/index.ts';
import { snap } from '../snapshot/testing/snap.ts';
import { sizeLabel, typeLabel } from './heading.ts';
import { fullName, tableOf } from './layout.ts';
import { previewText } from './preview.ts';
import { sortRows } from './sorting.ts';
import { numericColumns } from './statistics.ts';

/** The header, then each row, with cells joined by bars. */
function lines(value) {
  const { columns, rowCount, spanningValueAt } = tableOf(snap(value));
  const text = node => (node === undefined ? '' : previewText(node));
  const rows = Array.from({ length: rowCount }, (_, row) =>
    spanningValueAt(row) === undefined
      ? columns.map(column => column.cellAt(row))
      : [spanningValueAt(row)],
  );
  return [columns.map(fullName).join('|'), ...rows.map(row => row.map(text).join('|'))];
}

class Cat {
  lives = 9;
}

describe('layout', () => {
  test('columns come from all rows, and a missing cell is not undefined', () => {
    expect(lines([{ a: 1 }, null, { b: 2, a: undefined }])).toEqual([
      'a|b',
      '1|',
      'null',
      'undefined|2',
    ]);
  });

  test('rows of several classes say which they are', () => {
    expect(lines([new Cat(), { lives: 1 }])).toEqual(['class|lives', '"Cat"|9', '"Object"|1']);
  });

  test('a composite key has a column for each part', () => {
    const groups = from([1, 2, 3]).groupBy(n => ({ odd: n % 2 === 1, small: true }));
    expect(lines(groups)[0]).toBe('key.odd|key.small|count|items');
    expect(lines(groups)[1]).toMatch(/^true\|true\|2\|.*\[1, 3\]$/);
  });

  test('the objects of a map are spread, unless some value is not one', () => {
    expect(lines(new Map([[1, { a: 2 }]]))).toEqual(['key|value.a', '1|2']);
    expect(
      lines(
        new Map([
          [1, { a: 2 }],
          [2, null],
        ]),
      ),
    ).toEqual(['key|value', '1|{ a: 2 }', '2|null']);
  });

  test('tuples have a column for each place, and chunks do not', () => {
    expect(lines(from([{ a: 'x' }]).index())).toEqual(['[0]|[1].a', '0|"x"']);
    expect(lines(from([1, 2, 3, 4]).chunk(2))).toEqual(['value', '[1, 2]', '[3, 4]']);
  });

  test('a tuple may lack a side, as in a left join', () => {
    expect(
      lines([
        [1, 'a'],
        [undefined, undefined],
      ]),
    ).toEqual(['[0]|[1]', '1|"a"', 'undefined|undefined']);
  });

  test('objects with nothing in common are listed', () => {
    const sparse = Array.from({ length: 100 }, (_, n) => ({ [`k${n}`]: n }));
    expect(lines(sparse).slice(0, 2)).toEqual(['value', '{ k0: 0 }']);
    expect(lines([{}])).toEqual(['value', '{}']);
  });
});

test.each([
  [[], 'Array 0 items'],
  [[new Cat()], 'Array<Cat> 1 item'],
  [[new Cat(), 1], 'Array 2 items'],
  [new Map([[1, 1]]), 'Map 1 entry'],
  [from([1, 2]).toLookup(n => n), 'Lookup 2 groups'],
  [Enumerable.range(0, 5000), 'Enumerable first 1,000 of 5,000 items'],
  [Enumerable.range(0, 5000).where(Boolean), 'Enumerable first 1,000 items'],
  [Enumerable.infiniteSequence(0, 1), 'Enumerable first 1,000 of infinitely many items'],
])('heading %#', (value, heading) => {
  const node = snap(value);
  expect(`${typeLabel(node)} ${sizeLabel(node)}`).toBe(heading);
});

describe('sorting', () => {
  const sorted = (values, direction) =>
    sortRows(tableOf(snap(values)).columns[0], values.length, direction);

  test('follows orderBy: nothing, NaN, then values', () => {
    expect(sorted([10, NaN, 9n, null, -Infinity], 'ascending')).toEqual([3, 1, 4, 2, 0]);
    expect(sorted(['Aerosmith', 'ACDC', 'Abba'], 'ascending')).toEqual([2, 1, 0]);
    expect(sorted([new Date(2), new Date(1)], 'ascending')).toEqual([1, 0]);
  });

  test('is stable when descending too', () => {
    expect(sorted([1, 2, 1, 2], 'descending')).toEqual([1, 3, 0, 2]);
  });
});

describe('totals', () => {
  const summary = (name, values, limits = {}) =>
    numericColumns(
      snap(
        values.map(value => ({ [name]: value })),
        limits,
      ),
    )[0]?.summary;

  test('skip nulls, and drop the noise of binary fractions', () => {
    expect(summary('price', [0.1, null, 0.2])).toEqual({ total: '0.3', average: '0.15' });
    expect(summary('fee', [0.0001, 0.0002])).toEqual({ total: '0.0003', average: '0.00015' });
    expect(summary('quantity', [1, 1, 2])).toEqual({ total: '4', average: '1.33' });
  });

  test('of bigints are exact', () => {
    expect(summary('big', [2n ** 64n, 2n])).toEqual({
      total: '18446744073709551618n',
      average: '9223372036854775809n',
    });
  });

  test.each(['id', 'ID', 'singerId', 'order_id', 'year', 'releaseYear', 'yearOfBirth', 'zipCode'])(
    'are not given for %s',
    name => expect(summary(name, [1, 2])).toBeUndefined(),
  );

  test.each(['paid', 'valid', 'years', 'salesPerYear', 'yearTotal', 'ratingCount'])(
    'are given for %s',
    name => expect(summary(name, [1, 2]).total).toBe('3'),
  );

  test.each(['rating', 'age', 'userRating', 'score', 'unitPrice', 'growth_rate'])(
    'are not given for %s, which has only an average',
    name => expect(summary(name, [1, 2])).toEqual({ average: '1.5' }),
  );

  test.each(['averageSalary', 'avgTotal', 'maxPrice'])('and averages are not given for %s', name =>
    expect(summary(name, [1, 2])).toBeUndefined(),
  );

  test('tell years from amounts of that size by the name', () => {
    expect(summary('founded', [1973, 2001])).toBeUndefined();
    expect(summary('salary', [1973, 2001]).total).toBe('3974');
  });

  test('are not given for a cut-off list, a single row, mixed values or keys', () => {
    expect(summary('price', [1, 2, 3], { rows: 2 })).toBeUndefined();
    expect(summary('price', [1])).toBeUndefined();
    expect(summary('price', [1, 2, '3'])).toBeUndefined();
    const [key, value] = numericColumns(snap(from([5, 5, 6]).countBy(n => n)));
    expect([key.summary, value.summary.total]).toEqual([undefined, '3']);
  });
});
