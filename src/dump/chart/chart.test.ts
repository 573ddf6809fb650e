import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { from } from '../../engine/index.ts';
import { snap } from '../snapshot/testing/snap.ts';
import { chartOfTable } from './from-table.ts';
import { buildChart } from './build.ts';
import { suggestChart } from './suggestion.ts';

const build = (type, rows) =>
  buildChart(
    { type, labels: {}, notes: [] },
    rows.map(([x, y = 1, series]) => ({ x, y, series })),
  );
const pairs = ({ points }) => points.map(({ x, y }) => [x, y]);
const range = length => [...Array(length).keys()];

test('bars keep the order of the query, add up repeats, and give null a bar', () => {
  const chart = build('bar', [
    [2, 1],
    [null, 5],
    [1, 2],
    [2, 3],
  ]);
  expect(pairs(chart)).toEqual([
    ['2', 4],
    ['null', 5],
    ['1', 2],
  ]);
  expect(chart).toMatchObject({ notes: [], isSummed: true });
});

test('a line runs along its axis, and has gaps where values are missing', () => {
  const day = n => new Date(2025, 0, n);
  const chart = build('line', [
    [day(3), 1],
    [day(2), NaN],
    [null, 1],
    [new Date(NaN), 1],
    [day(1), 4],
  ]);
  expect(chart.scale).toBe('date');
  expect(pairs(chart)).toEqual([
    [+day(1), 4],
    [+day(2), null],
    [+day(3), 1],
  ]);
  expect(chart.notes[0]).toContain('3 elements');
});

test('every series of a line follows the one order of its categories', () => {
  const { points } = build('line', [
    ['x', 1, 'a'],
    ['y', 1, 'a'],
    ['y', 1, 'b'],
    ['x', 1, 'b'],
  ]);
  expect(points.map(({ x, series }) => series + x)).toEqual(['ax', 'bx', 'ay', 'by']);
});

test('too many bars or series are cut, with a note', () => {
  expect(
    build(
      'bar',
      range(2500).map(n => [`n${n}`]),
    ).notes[0],
  ).toContain('2,000 of 2,500 bars');
  const chart = build(
    'line',
    range(12).map(n => [1, 1, `s${n}`]),
  );
  expect(chart.series).toHaveLength(10);
  expect(chart.notes[0]).toContain('10 of 12 series');
});

describe('a histogram', () => {
  test('has round edges', () => {
    const { points } = build('histogram', [[0.1], [0.3], [0.35], [0.6]]);
    expect(points).toEqual([
      { x: 0.1, xEnd: 0.2, y: 1 },
      { x: 0.3, xEnd: 0.4, y: 2 },
      { x: 0.6, xEnd: 0.7, y: 1 },
    ]);
  });

  test('counts dates by the calendar', () => {
    const { points } = build('histogram', [[new Date(2025, 0, 31)], [new Date(2025, 4, 2)]]);
    expect(points.map(({ x, xEnd }) => [x, xEnd])).toEqual([
      [+new Date(2025, 0), +new Date(2025, 1)],
      [+new Date(2025, 4), +new Date(2025, 5)],
    ]);
  });

  test('counts every value once, in a bin that holds it', () => {
    const numbers = fc.array(fc.double({ min: -1e300, max: 1e300, noNaN: true }), { minLength: 1 });
    const dates = fc.array(
      fc.date({ noInvalidDate: true, min: new Date(-1e14), max: new Date(1e14) }),
      { minLength: 1 },
    );
    fc.assert(
      fc.property(fc.oneof(numbers, dates), xs => {
        const { points } = build(
          'histogram',
          xs.map(x => [x]),
        );
        expect(points.reduce((sum, { y }) => sum + y, 0)).toBe(xs.length);
        for (const { x, xEnd, y } of points)
          expect(xs.filter(v => x <= v && v < xEnd)).toHaveLength(y);
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe('a table', () => {
  const films = [
    { id: 1, name: 'A', year: 1998, rating: 4.5 },
    { id: 2, name: 'B', year: 2009, rating: null },
    { id: 3, name: 'C', year: 2009, rating: 3 },
  ];
  const first = value => {
    const suggestion = suggestChart(snap(value));
    return suggestion && [suggestion.labels[0], suggestion.values[0]];
  };

  test('offers its amounts by its names', () => {
    expect(first(films)).toEqual(['name', 'rating']);
    expect(first(films.map(({ year, rating }) => ({ rating, year })))).toEqual(['year', 'rating']);
    expect(first(from(films).groupBy(f => f.year))).toEqual(['key', 'count']);
    expect(first(from(films).countBy(f => f.year))).toEqual(['key', 'value']);
  });

  test('offers nothing without both', () => {
    expect(first([1, 2])).toBeUndefined();
    expect(first([{ a: 'x' }, { a: 'y' }])).toBeUndefined();
  });

  test('says so when its chart lacks rows', () => {
    const chart = chartOfTable(snap(films, { rows: 1 }), {
      type: 'bar',
      label: 'name',
      value: 'rating',
    });
    expect(pairs(chart)).toEqual([['A', 4.5]]);
    expect(chart.notes[0]).toContain('first 1 of 3 items');
  });
});
