import { beforeAll, describe, expect, test } from 'vitest';
import { checkSnippet } from '../testing/check-snippet.ts';
import { runSnippet } from '../../../testing/run-snippet.ts';
import { casesSnippet, fixture } from './testing/cases.ts';

describe('queries give what C# gives', () => {
  let shown: unknown[];
  beforeAll(async () => {
    ({ shown } = await runSnippet(casesSnippet));
  });

  test.each(fixture.cases.map((item, index) => ({ ...item, index })))(
    '$query',
    ({ result, index }) => {
      expect(shown[index]).toEqual({ dump: result });
    },
  );

  test('and the editor finds no problem in any', () => {
    expect(checkSnippet(casesSnippet)).toEqual([]);
  });
});

test('a query is lazy, and may be the last expression', async () => {
  const { shown } = await runSnippet(`const xs = [1]
    const doubled = from x in xs select x * 2
    xs.push(2)
    from x in [0].concat(doubled) where x > 0 select x`);
  expect(shown).toEqual([{ dump: [2, 4] }]);
});

test('any source with the methods will do', async () => {
  const { shown } = await runSnippet(`
    const maybe = (value: number) => ({ select: (f: (n: number) => number) => f(value) });
    from n in maybe(20) select n + 1`);
  expect(shown).toEqual([{ dump: 21 }]);
});

test('every clause may await, over a source that is async or not', async () => {
  const source = `
    const later = async <T,>(value: T) => value;
    async function* numbers() { yield* [3, 1, 2]; }
    const query = from n in fromAsync(numbers)
      let square = await later(n * n)
      from m in await later([n, n + 1])
      join k in await later([2, 3]) on await later(m) equals await later(k)
      orderby await later(square) descending
      group await later(square) by await later(k) into g
      select { g.key, sum: await later(g.sum()) };
    dump(await query.toArrayAsync());
    dump(await (from n in [1, 2] where await later(n > 1) select n).toArrayAsync());`;
  expect(checkSnippet(source)).toEqual([]);
  expect((await runSnippet(source)).shown).toEqual([
    {
      dump: [
        { key: 3, sum: 13 },
        { key: 2, sum: 5 },
      ],
    },
    { dump: [2] },
  ]);
});
