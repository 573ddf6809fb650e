import { expect, test } from 'vitest';
import { runCSharp } from '../../../testing/run-csharp.ts';
import { runInSandbox } from '../../../testing/run-in-sandbox.ts';

test('Bench shows a time for each function, and says whose times they are', async () => {
  const { values, reports } = await runInSandbox(
    'Bench(("List", () => movies.ToList()), ("Lookup", () => movies.ToLookup(m => m.Name)));',
  );
  expect(values).toMatchObject([
    { kind: 'bench', entries: [{ name: 'List' }, { name: 'Lookup' }] },
  ]);
  expect(reports).toEqual([{ kind: 'note', text: expect.stringContaining('BenchmarkDotNet') }]);
});

test.each([
  ['Bench();', 'takes named functions'],
  ['Bench(("a", () => movies.Where(m => true)));', 'only builds a query'],
  ['Bench("Title", ("a", () => Task.FromResult(1)));', 'is asynchronous'],
  ['Bench(("a", () => 1), ("a", () => null));', 'Two functions'],
])('%s is refused', async (code, message) => {
  expect(await runCSharp(code)).toContain(message);
});
