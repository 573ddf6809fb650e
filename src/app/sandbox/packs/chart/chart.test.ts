import { expect, test } from 'vitest';
import { Enumerable, from } from '../../../../engine/index.ts';
import { runSnippet } from '../../../testing/run-snippet.ts';
import { Chart, chart } from './chart.ts';

const nodeOf = (source, options) => Chart.nodeOf(chart(from(source), options));

test('a chart that nothing receives is shown in its place, and any other once it is dumped', async () => {
  const { shown } = await runSnippet(
    `const y = (n: number) => n;
     [1].chart({ y });
     const kept = new Set([2]).chart({ y });
     console.log('between');
     kept.dump('Kept');
     [[3]].forEach(list => list.chart({ y }));
     dump({ inner: from([4]).chart({ y }) });
     [5].chart({ y })`,
    { packs: { chart: undefined } },
  );
  const bar = y => ({ chart: 'bar', points: [[0, y]] });
  expect(shown).toEqual([
    { dump: bar(1) },
    'between',
    ['Kept', bar(2)],
    { dump: bar(3) },
    { dump: { inner: bar(4) } },
    { dump: bar(5) },
  ]);
});

test('axes are named after what the selectors read', () => {
  const { labels } = nodeOf([], {
    x: g => g.key.city,
    y: g => g.sum(o => o.total),
    series: g => g.a + 1,
  });
  expect(labels).toEqual({ x: 'city', y: 'sum of total', series: undefined });
});

test('an endless source is cut, closed and noted', () => {
  const known = nodeOf(Enumerable.infiniteSequence(1, 1), { y: n => n, type: 'line' });
  expect(known.points).toHaveLength(1000);
  expect(known.notes[0]).toContain('infinite');

  let isClosed = false;
  function* ones() {
    try {
      for (;;) yield 1;
    } finally {
      isClosed = true;
    }
  }
  expect(nodeOf(ones, { y: n => n, type: 'scatter' }).notes[0]).toContain('first 20,000');
  expect(isClosed).toBe(true);
});

const y = () => 1;
test.each([
  [undefined, 'cannot be null', 'one object'],
  [y, 'type function', 'one object'],
  [{ y, colour: 'red' }, "no option 'colour'", 'x, y, series'],
  [{ y, type: 'pie' }, "type 'pie'", "'histogram'"],
  [{ x: 'name', y }, "Parameter 'x'", 'e => e.name'],
  [{ x: y }, 'needs y', 'countBy'],
  [{ y, type: 'histogram' }, 'needs x', 'value to count'],
  [{ x: () => 'a', type: 'histogram' }, 'gave text', 'bar chart'],
  [{ y: () => '1' }, 'type string', 'Number('],
  [{ x: () => ({}), y }, 'type Object', 'composite key'],
  [{ y, title: 1 }, "Parameter 'title'", 'a string'],
])('wrong options %# teach', (options, message, hint) => {
  expect(() => nodeOf([1], options)).toThrow(
    expect.objectContaining({
      message: expect.stringContaining(message),
      hint: expect.stringContaining(hint),
    }),
  );
});
