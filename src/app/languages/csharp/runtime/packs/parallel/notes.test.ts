import { expect, test } from 'vitest';
import { runCSharp } from '../../../testing/run-csharp.ts';

async function notesOf(code: string): Promise<string[]> {
  const notes = new Set<string>();
  await runCSharp(`var query = new[] { 3, 1, 2 }.AsParallel(); ${code};`, '', {
    note: text => void notes.add(text),
  });
  return [...notes];
}

test.each([
  ['query.Select(n => n).ToList()', 'no defined order'],
  ['foreach (var n in query) { }', 'no defined order'],
  ['query.First()', 'no defined order'],
  ['query.Take(2).Sum()', 'no defined order'],
  ['query.AsOrdered().AsUnordered().ToArray()', 'no defined order'],
  ['query.AsOrdered().Concat(query).ToArray()', 'no defined order'],
  ['query.OrderBy(n => n % 2).ToArray()', 'not stable'],
  ['query.Aggregate((a, b) => a - b)', 'combines the totals'],
  ['query.Sum(n => n / 10.0)', 'last digits'],
  ['query.ForAll(n => { })', 'lose updates'],
  ['var sum = 0; Parallel.For(0, 9, i => sum += i)', 'lose updates'],
  ['await Parallel.ForAsync(0, 2, async (i, token) => { })', 'order varies'],
  ['try { query.Sum(n => 1 / (n - 1)); } catch { }', 'may hold several'],
])('%s says what may differ in .NET', async (code, words) => {
  expect(await notesOf(code)).toEqual([expect.stringContaining(words)]);
});

test.each([
  'query.Where(n => n > 1).Count()',
  'query.Average()',
  'query.AsOrdered().Select(n => -n).Take(2).ToList()',
  'Parallel.For(0, 2, new ParallelOptions { MaxDegreeOfParallelism = 1 }, i => { })',
])('%s has one outcome, and needs no note', async code => {
  expect(await notesOf(code)).toEqual([]);
});
