import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { xAxis } from '../chart/axes.ts';
import { buildChart } from '../chart/build.ts';
import { csvRows, sheetsOf, textOf } from '../export/testing/read-back.ts';
import { snap } from '../snapshot/testing/snap.ts';
import { formatDate, formatIsoDate, parseLocalDate } from './dates.ts';

afterEach(() => vi.unstubAllEnvs());

const chartOf = (type, dates) =>
  buildChart(
    { type, labels: {}, notes: [] },
    dates.map(x => ({ x, y: 1 })),
  );

describe.each([
  ['UTC', 'Z', '2025-02-01'],
  ['America/New_York', '-05:00', '2025-01-31 19:00:00'],
  ['Europe/Berlin', '+01:00', '2025-02-01 01:00:00'],
  ['Asia/Tokyo', '+09:00', '2025-02-01 09:00:00'],
])('in %s', (zone, offset, midnightUtc) => {
  beforeEach(() => void vi.stubEnv('TZ', zone));

  test('a day is a day and a time is local, on screen and in every export', async () => {
    const node = snap([{ day: new Date(2025, 0, 31), at: new Date(2025, 0, 31, 19) }]);
    const texts = ['2025-01-31', '2025-01-31 19:00:00'];
    expect(node.items[0].slice(1).map(({ time }) => formatDate(time))).toEqual(texts);
    expect((await csvRows(node))[1]).toEqual(texts);
    expect(await textOf(node, 'md')).toContain(`| ${texts.join(' | ')} |`);
    expect(JSON.parse(await textOf(node, 'json'))).toEqual([
      { day: `2025-01-31T00:00:00.000${offset}`, at: `2025-01-31T19:00:00.000${offset}` },
    ]);
    // The reader gives a cell's clock time as UTC, and may round down by a millisecond.
    const [day, at] = (await sheetsOf(node))[0].data[1];
    expect(day).toEqual(new Date('2025-01-31T00:00Z'));
    expect(at - day).toBeCloseTo(19 * 3_600_000, -1);
  });

  test('midnight UTC is a time like any other', async () => {
    const date = new Date('2025-02-01T00:00Z');
    expect(formatDate(date.getTime())).toBe(midnightUtc);
    expect((await csvRows(snap([date])))[1]).toEqual([midnightUtc]);
    expect(xAxis(chartOf('line', [date]), 500).type).toBe('time');
  });

  test('the bins of a histogram start at whole local hours', () => {
    const { points } = chartOf('histogram', [new Date(2025, 0, 31, 1), new Date(2025, 0, 31, 19)]);
    expect(points.map(({ x }) => formatDate(x))).toEqual(['2025-01-31', '2025-01-31 18:00:00']);
  });

  test('any date reads back from its text', () => {
    const anyDate = fc.date({
      min: new Date('0100-01-01'),
      max: new Date('9999-01-01'),
      noInvalidDate: true,
    });
    const repeatedHours = [
      '2025-11-02T05:30Z',
      '2025-11-02T06:30Z',
      '2025-10-26T00:30Z',
      '2025-10-26T01:30Z',
    ];
    fc.assert(
      fc.property(anyDate, date => {
        expect(parseLocalDate(formatDate(date.getTime()).replace(' ', 'T'))).toEqual(date);
        expect(new Date(formatIsoDate(date.getTime()))).toEqual(date);
      }),
      { seed: 15, examples: repeatedHours.map(text => [new Date(text)]) },
    );
  });
});

test('milliseconds and an invalid date are shown', () => {
  expect(formatDate(new Date(2012, 6, 1, 0, 0, 0, 5).getTime())).toBe('2012-07-01 00:00:00.005');
  expect(formatDate(null)).toBe('Invalid Date');
});
