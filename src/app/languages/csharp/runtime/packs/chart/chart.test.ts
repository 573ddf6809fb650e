import { expect, test } from 'vitest';
import { runCSharp } from '../../../testing/run-csharp.ts';
import { runInSandbox as run } from '../../../testing/run-in-sandbox.ts';

test('a chart is shown as a statement, when it is dumped, and as the last expression', async () => {
  const { values, uses } = await run(`
    var rows = new[] { (Day: new DateTime(2025, 1, 6), Price: (decimal?)1.5m), (new DateTime(2025, 1, 7), null) };
    rows.Chart(r => r.Day, r => r.Price, ChartType.Line, title: "Prices");
    var unseen = rows.Chart(r => r.Day, r => 1);
    rows.GroupBy(r => r.Day.DayOfWeek).Chart(y: g => g.Sum(r => r.Price), x: g => g.Key).Dump();
    "ab".Chart(c => (c, 1), c => 2L, series: c => c)`);
  expect(uses.packs).toEqual(['chart']);
  expect(values).toMatchObject([
    {
      type: 'line',
      title: 'Prices',
      scale: 'date',
      labels: { x: 'Day', y: 'Price' },
      points: [{ x: new Date(2025, 0, 6).getTime(), y: 1.5 }, { y: null }],
    },
    {
      labels: { x: 'Key', y: 'Sum of Price' },
      points: [
        { x: 'Monday', y: 1.5 },
        { x: 'Tuesday', y: 0 },
      ],
    },
    { series: ['a', 'b'], points: [{ x: '(a, 1)', y: 2 }, { x: '(b, 1)' }] },
  ]);
});

test.each([
  ['movies.Chart(m => m.Name)', 'Only a histogram'],
  [
    'movies.Chart(m => m.Rating, m => m.Name)',
    'y must give a number, and gave a value of type string',
  ],
  ['movies.Chart(m => m, m => 1)', 'x gave a value of type Movie'],
  ['movies.Chart(m => m.Name, type: ChartType.Histogram)', 'needs numbers or dates'],
  ['movies.Chart(m => m.Name, m => 1, (ChartType)9)', 'no ChartType 9'],
])('%s is refused', async (code, message) => {
  expect(await runCSharp(code)).toMatch(new RegExp(`ArgumentException: .*${message}`));
});
