import { expect, test } from 'vitest';
import { traceSnippet } from './testing/trace-snippet.ts';
import { stageText } from './wording.ts';

async function textsOf(source: string) {
  const { entries } = await traceSnippet(source);
  return entries.map(({ stages }) => stages.map(stage => stageText(stage, source)));
}

test('a stage has the text that the user wrote', async () => {
  const source = `
    const none = undefined as number[] | undefined;
    (none ?? [1]) // all of them
      .select<number>((x: number) => x)
      ?.union(([2] as number[]), )
      .orderBy(x => x)
      .thenBy(x => -x).count();
    (from s in students
     join t in standards on s.standardId equals t.id
     orderby s.age descending, t.name
     group s.name by t.name).dump();`;
  expect(await textsOf(source)).toEqual([
    [
      '(none ?? [1])',
      'select<number>((x: number) => x)',
      '([2] as number[])',
      'union(([2] as number[]), )',
      'orderBy(x => x).thenBy(x => -x)',
      'count()',
    ],
    [
      'from s in students',
      'standards',
      'join t in standards on s.standardId equals t.id',
      'orderby s.age descending, t.name',
      'group s.name by t.name',
    ],
  ]);
});

test('a query enumerated twice is listed twice, and one never enumerated last', async () => {
  const { entries } = await traceSnippet(`
    const idle = movies.where(m => m.rating > 4).select(m => m.name);
    const query = movies.where(m => m.rating > 4);
    query.count();
    for (const movie of query);
    movies.any();`);
  expect(
    entries.map(({ stages, enumerations, repeat }) => [
      stages.at(-1)!.name,
      enumerations.length,
      repeat,
    ]),
  ).toEqual([
    ['count', 1, { stage: 1, ordinal: 1, total: 2 }],
    ['where', 1, { stage: 1, ordinal: 2, total: 2 }],
    ['any', 1, undefined],
    ['select', 0, undefined],
  ]);
});

test('queries in callbacks and loops share a line, and are counted exactly', async () => {
  const { entries } = await traceSnippet(`
    const helper = (n: number) => [n].sum();
    Enumerable.range(0, 5000).where(n => [n].any()).select(helper).count();
    for (let i = 0; i < 7; i++) [i].first();`);
  expect(
    entries.map(({ stages, enumerations, total, isInCallback }) => [
      stages.at(-1)!.name,
      enumerations.length,
      total,
      isInCallback,
    ]),
  ).toEqual([
    ['count', 1, 1, false],
    ['first', 7, 7, false],
    ['any', 20, 5000, true],
    ['sum', 20, 5000, true],
  ]);
});

test('async queries that run at the same time keep their own events', async () => {
  const { timelines } = await traceSnippet(`
    const query = fromAsync([1, 2, 3]).select(async x => x * 2);
    await Promise.all([query.take(1).toArrayAsync(), query.sumAsync()]);`);
  expect(timelines.map(({ columns }) => columns.map(({ gaveAt }) => gaveAt.length))).toEqual([
    [1, 1, 1, 0],
    [3, 3, 0],
  ]);
});
