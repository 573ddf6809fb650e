import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import {
  asyncQuery,
  prelude,
  syncQuery,
} from '../../../sandbox/packs/trace/testing/random-queries.ts';
import { layOut } from '../layout.ts';
import { origins, picture, traceSnippet } from '../testing/trace-snippet.ts';
import { plainText } from '../wording.ts';
import { statusAt, type Timeline } from './timeline.ts';
import { buildTimeline } from './build-timeline.ts';
import { lineageOf } from './lineage.ts';

const narrate = ({ steps }: Timeline) => steps.map(({ text }) => plainText(text));

const pictures: Record<string, string[]> = {
  '[1, 2, 3, 4, 5].where(x => x % 2).take(2).dump()': ['1 2 3 4? 5?', '1 2✗ 3', '1 3'],
  '[1, 1, 2, 1].skip(1).distinct().dump()': ['1 1 2 1', '1✗ 1 2 1', '1 2 1✗'],
  '[1, 5, 2].takeWhile(x => x < 3).dump()': ['1 5 2?', '1 5✗'],
  '[1, 2].take(0).dump()': ['1? 2?', ''],
  '[3, 1, 2].order().take(2).dump()': ['3 1 2', '1 2 3⧗', '1 2'],
  'for (const x of [3, 1, 2].order()) break;': ['3 1 2', '1 2⧗ 3⧗'],
  '[3, 1, 2].order().take(2).toArray()': ['3 1 2', '1 2 3⧗', '1 2', '1 2'],
  '[3, 1, 2].order().take(2).last()': ['3 1 2', '1 2 3⧗', '1 2', '1✗ 2'],
  '[3, 1, 2].order().last()': ['3 1 2', '1⧗ 2⧗ 3', '3'],
  '[6, 3, 1, 5, 4, 2].orderBy(x => x).skip(2).take(2).dump()': [
    '6 3 1 5 4 2',
    '1 2 3 4 5⧗ 6⧗',
    '1✗ 2✗ 3 4',
    '3 4',
  ],
  '[4, 3, 1, 2].order().take(3).skip(1).first()': ['4 3 1 2', '1 2 3⧗ 4⧗', '1 2', '1✗ 2', '2'],
  '[4, 3, 1, 2].order().take({ start: 1, end: 2 }).dump()': ['4 3 1 2', '1 2 3⧗ 4⧗', '1✗ 2'],
  '[3, 1, 2].order().skip(1).last()': ['3 1 2', '1 2 3', '1✗ 2 3', '2✗ 3'],
  '[3, 1, 2].order().skip(5).dump()': ['3 1 2', '1 2 3', '1✗ 2✗ 3✗'],
  '[4, 3, 1, 2].order().elementAt(1)': ['4 3 1 2', '1 2 3⧗ 4⧗', '1✗ 2'],
  '[1, 2, 3].orderDescending().select(x => x).first()': ['1 2 3', '3 2⧗ 1⧗', '3', '3'],
  '[1, 2, 3, 4].orderBy(x => x % 2).thenByDescending(x => x).first()': [
    '1 2 3 4',
    '4 2⧗ 3⧗ 1⧗',
    '4',
  ],
  '["b", "a", "C"].order(StringComparer.ordinal).first()': ['"b" "a" "C"', '"C" "a"⧗ "b"⧗', '"C"'],
  'from([1, 2, 3]).reverse().first()': ['1 2 3', '3 2⧗ 1⧗', '3'],
  'await fromAsync([3, 1, 2]).orderBy(async x => x).firstAsync()': ['3 1 2', '1 2⧗ 3⧗', '1'],
  '[3, 1, 2].where(x => x).order().toArray()': ['3 1 2', '3 1 2', '1 2 3', '1 2 3'],
  '[1, 1, 2].takeLast(2).dump()': ['1 1 2', '1✗ 1 2'],
  '[1, 2, 3].skipLast(1).dump()': ['1 2 3', '1 2 3✗'],
  '[0, 2].selectMany(n => Array(n).fill(7)).dump()': ['0 2', '0✗ 7 7'],
  '[1, 2, 3].except([2]).dump()': ['1 2 3', '2', '1 2✗ 3'],
  '[1, 2].union([2, 3]).dump()': ['1 2', '2 3', '1 2 2✗ 3'],
  '[1, 2].zip([5], (a, b) => a + b).dump()': ['1 2', '5', '6 2✗'],
  '[1].prepend(0).append(2).dump()': ['1', '0 1', '0 1 2'],
  '[1, 2, 3].chunk(2).dump()': ['1 2 3', '[1, 2] [3]'],
  '[1, 2, 3].countBy(x => x % 2).dump()': ['1 2 3', '1 → 2 0 → 1'],
  '[1, 2, 3].groupBy(x => x % 2).first()': ['1 2 3', '1 0⧗', '1'],
  '[1, 2, 3].last(x => x < 3)': ['1? 2 3', '3✗ 2'],
  '[1, 2, 3].elementAt(1)': ['1? 2 3?', '2'],
  '[1, 2, 3].count()': ['1? 2? 3?', ''],
  '[1, 3, 2].maxBy(x => x)': ['1 3 2', '1✗ 3 2✗'],
  'Enumerable.range(1, 3).any(x => x > 1)': ['1 2 3?', '1✗ 2'],
  'await fromAsync([1, 2, 3]).where(async x => x > 1).firstAsync()': ['1 2', '1✗ 2', '2'],
  '[1, 2, 3].select(x => (x < 2 ? x : x.a.b)).toArray()': ['1 2 3?', '1 2!', '1'],
  '[1, 2, 3].orderBy(x => (x < 2 ? x : x.a.b)).toArray()': ['1 2 3?', '1⧗ 2!', ''],
  '[1, 2, 3].single()': ['1 2 3?', '1 2!'],
};

const links: Record<string, string[]> = {
  '[2, 1, 2].orderByDescending(x => x).dump()': ['0:0', '0:2', '0:1'],
  'from([2, 1, 2]).reverse().dump()': ['0:2', '0:1', '0:0'],
  '[1, 2, 3].groupBy(x => x % 2, x => 0).dump()': ['0:0 0:2', '0:1'],
  '[1, 2, 3].groupBy(x => x % 2, (key, xs) => key).dump()': ['0:0 0:2', '0:1'],
  "[...'aBA'].groupBy(x => x, StringComparer.ordinalIgnoreCase).dump()": ['0:0 0:2', '0:1'],
  '[1, 2].join([2, 2, 3], x => x, y => y, (x, y) => x * y).dump()': ['0:0', '0:1 1:0', '0:1 1:1'],
  '[1, 2].rightJoin([2, 3], x => x, y => y).dump()': ['1:0 0:1', '1:1'],
  '[1, 2].fullJoin([2, 3], x => x, y => y).dump()': ['0:0', '0:1 1:0', '1:1'],
  '[1, 2].groupJoin([2, 2], x => x, y => y).dump()': ['0:0', '0:1 1:0 1:1'],
  '[1, 2].intersect([3, 2]).dump()': ['0:0', '0:1 1:1'],
};

const footnotes: Record<string, RegExp> = {
  '[1, 2].count()': /knows its size/,
  '[1, 2].lastOrDefault()': /Starts at the end/,
  '[2, 1].order().last()': /Starts at the end/,
  '[1, 2].elementAt(1)': /straight to the element/,
  '[3, 1, 2].order((a, b) => a - b).take(1).dump()': /in the order they came/,
  '[1, 2].count(x => x)': /^$/,
  '[1, 2].where(x => x).last()': /^$/,
};

const others = {
  paging: '[3, 1, 2].order().skip(1).take(1).dump()',
  streaming: '[1, 2, 3].where(x => x > 1).select(x => x * 10).take(1).dump()',
  sorting: '[2, 1].orderBy(x => 0).thenBy(x => x).select(x => x).dump()',
  totals: '[1, 2, 3].aggregate(10, (total, x) => total + x)',
  changing: '[{ n: 1 }].select(x => (x.n++, x)).dump()',
  clauses: '(from m in movies let r = m.rating where r > 4.9 select r).dump()',
  million: 'Enumerable.range(0, 1e6).where(x => x % 2).orderBy(x => -x).take(2).toArray()',
  late: 'Enumerable.range(0, 1e4).select(x => (x < 5000 ? x : x.a.b)).sum()',
};

describe('a timeline', () => {
  const queries = [pictures, links, footnotes].flatMap(Object.keys).concat(Object.values(others));
  let timelines: Timeline[];
  const timelineOf = (query: string) => timelines[queries.indexOf(query)];

  beforeAll(async () => {
    ({ timelines } = await traceSnippet(
      queries.map(query => `try { ${query} } catch {}`).join('\n'),
    ));
    expect(timelines).toHaveLength(queries.length);
  });

  test.each(Object.entries(pictures))('shows the statuses in %s', (query, expected) => {
    expect(picture(timelineOf(query))).toEqual(expected);
  });

  test.each(Object.entries(links))('finds the origins in %s', (query, expected) => {
    const timeline = timelineOf(query);
    expect(origins(timeline, timeline.columns.length - 1)).toEqual(expected);
  });

  test('takes an element through all streaming operators before the next is read', () => {
    expect(narrate(timelineOf(others.streaming))).toEqual([
      '[1, 2, 3] is asked for an element, and gives 1.',
      'where drops 1: its test gives false.',
      '[1, 2, 3] is asked for an element, and gives 2.',
      'where keeps 2: its test gives true.',
      'select turns 2 into 20.',
      'take passes 20 on.',
      'take has all that it wants, and asks for nothing more.',
      'Done: 2 of the 3 in [1, 2, 3] read, and 1 came out.',
    ]);
  });

  test.each(Object.entries(footnotes))(
    'explains a shortcut, if %s takes one',
    (query, expected) => {
      expect(
        timelineOf(query)
          .columns.flatMap(({ footnote }) => footnote ?? [])
          .join(),
      ).toMatch(expected);
    },
  );

  test('has skip and take do their own work after a sort', () => {
    expect(narrate(timelineOf(others.paging)).slice(-7)).toEqual([
      'order passes 1 on.',
      'skip drops 1: it comes before the part to keep.',
      'order passes 2 on.',
      'skip passes 2 on.',
      'take passes 2 on.',
      'take has all that it wants, and asks for nothing more.',
      'Done: 3 read from [3, 1, 2], and 1 came out.',
    ]);
  });

  test('follows an element both ways', () => {
    const timeline = timelineOf(others.streaming);
    const lineage = lineageOf(timeline, timeline.columns[2].cells[0]);
    expect(lineage.map(({ value }) => value.label)).toEqual(['2', '2', '20', '20']);
  });

  test('has a sort hold everything first, with the keys of thenBy too', () => {
    const { columns } = timelineOf(others.sorting);
    const { cells, sortedAt } = columns[1];
    expect(cells.map(cell => statusAt(cell, sortedAt!))).toEqual(['held', 'held']);
    expect(cells.map(({ note }) => note?.text)).toEqual(['key: 0, 1', 'key: 0, 2']);
    expect(columns[2].cells[0].appearsAt).toBeGreaterThan(sortedAt!);
  });

  test('shows the accumulator at each step', () => {
    const { cells, result } = timelineOf(others.totals).columns[1];
    expect(cells.map(({ note }) => note?.text)).toEqual(['so far: 11', 'so far: 13', 'so far: 16']);
    expect(result?.value.label).toBe('16');
  });

  test('shows an element as it was at the time', () => {
    expect(picture(timelineOf(others.changing))).toEqual(['n: 1', 'n: 2']);
  });

  test('shows range variables by name', () => {
    expect(timelineOf(others.clauses).columns[2].cells[3].value).toMatchObject({
      label: 'Avatar, 5',
      text: 'm = { name: "Avatar", releaseYear: 2009, rating: 5 }, r = 5',
    });
  });

  test('counts a million elements exactly, and keeps a few', () => {
    const timeline = timelineOf(others.million);
    expect(timeline.columns.map(({ count }) => count)).toEqual([1e6, 5e5, 2, 2, 0]);
    expect(timeline.columns[0].cells).toHaveLength(200);
    expect(picture(timeline)[3]).toBe('999999 999997');
  });

  test('names the element at fault, long after recording has stopped', () => {
    const timeline = timelineOf(others.late);
    expect(timeline.failure?.stage).toBe(1);
    expect(narrate(timeline).at(-1)).toMatch(/^select throws on 5000: TypeError/);
  });
});

test('any query, also cut short, has a cell for all that a stage gave, and none overlap', async () => {
  const queries = fc.sample(fc.oneof(syncQuery, asyncQuery), { seed: 8, numRuns: 150 });
  const source = prelude + queries.map(query => `await check(async () => ${query});`).join('\n');
  const { entries } = await traceSnippet(source);
  const all = entries.flatMap(({ enumerations }) => enumerations);
  expect(all.length).toBeGreaterThan(150);
  for (const whole of all) {
    const half = { ...whole, events: whole.events.slice(0, whole.events.length / 2) };
    for (const timeline of [buildTimeline(whole, source), buildTimeline(half, source)]) {
      const { boxes } = layOut(timeline, source);
      for (const { cells, gaveAt, stage } of timeline.columns) {
        const passed = cells.filter(({ status }) => status === 'passed');
        if (!/fold|pick/.test(stage.flow)) expect(passed).toHaveLength(gaveAt.length);
        const edges = cells.map(cell => boxes.get(cell)!).flatMap(b => [b.top, b.top + b.height]);
        expect(edges).toEqual(edges.toSorted((a, b) => a - b));
      }
    }
  }
});
