// What LINQ Lab says beyond .NET's output. The output itself is compared in programs/linq.
import { expect, test } from 'vitest';
import { runCSharp } from '../../../testing/run-csharp.ts';
import { toException } from '../../core/throwing.ts';

async function notesOf(source: string): Promise<string[]> {
  const notes: string[] = [];
  await runCSharp(source, '', { note: text => notes.push(text) });
  return notes;
}

async function hintOf(expression: string): Promise<unknown> {
  let run = (): unknown => null;
  await runCSharp(`(Func<object>)(() => ${expression})`, '', {
    dump: (_type, value) => (run = value as typeof run),
  });
  try {
    return run();
  } catch (error) {
    return (toException(error) as { hint?: string }).hint;
  }
}

test.each([
  ['Console.WriteLine(new[] { 1 }.Where(n => n > 0));', 'query'],
  ['var text = $"{new[] { 1 }.AsQueryable()}";', 'query'],
  ['var text = "" + new[] { 1 }.GroupBy(n => n).First();', 'group'],
])('%s is noted', async (source, subject) => {
  expect(await notesOf(source)).toEqual([
    expect.stringContaining(`type of a ${subject}, not its elements`),
  ]);
});

test('printing the elements is not noted', async () => {
  expect(
    await notesOf('Console.WriteLine(string.Join(",", new[] { 1 }.Where(n => n > 0)));'),
  ).toEqual([]);
});

test.each([
  ['new int[0].First()', 'use FirstOrDefault.'],
  ['new[] { 1, 2 }.Single()', 'use First or FirstOrDefault.'],
  ['new int[0].Max()', 'use DefaultIfEmpty.'],
  ['new[] { 1, 1 }.ToDictionary(n => n)', 'Use ToLookup'],
  ['new object[] { 1, new() }.Order().ToList()', 'ThenBy'],
])('the hint of %s names operators as C# does', async (expression, hint) => {
  expect(await hintOf(expression)).toContain(hint);
});

test('a query that would never end cannot be caught', async () => {
  const source = 'try { Enumerable.InfiniteSequence(1, 1).ToList(); } catch (Exception) { }';
  await expect(runCSharp(source)).rejects.toThrow('The sequence is infinite');
});

test('the same random numbers give the same shuffle', async () => {
  const shuffle = (state: number): Promise<string> =>
    runCSharp('Console.Write(string.Join(",", Enumerable.Range(0, 20).Shuffle()));', '', {
      random: () => (state = (state * 48271) % 2147483647) / 2147483647,
    });
  expect(await shuffle(1)).toBe(await shuffle(1));
  expect(await shuffle(1)).not.toBe(await shuffle(2));
});
