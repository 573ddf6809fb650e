// Each program has .NET's output beside it: see scripts/csharp/record.ts.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { runCSharp } from './testing/run-csharp.ts';
import { traceCSharp } from './testing/trace-csharp.ts';

const folder = new URL('./programs/', import.meta.url);
const read = (path: string) => readFileSync(new URL(path, folder), 'utf8');
const programs = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter(path =>
  path.endsWith('.cs'),
);

test.each(programs)('%s prints what .NET prints', async path => {
  vi.stubEnv('TZ', 'UTC');
  expect(await runCSharp(read(path))).toBe(read(path.replace(/\.cs$/, '.txt')));
});

const hasQueries = (path: string) => /\b(from|yield|Enumerable)\b|=>/.test(read(path));

test.each(programs.filter(hasQueries))('%s prints the same when it is traced', async path => {
  vi.stubEnv('TZ', 'UTC');
  expect((await traceCSharp(read(path))).output).toBe(read(path.replace(/\.cs$/, '.txt')));
});

test('a filter runs after inner finally blocks, which is a stated difference from .NET', async () => {
  const output = await runCSharp(`
    bool Check(string label, bool answer) { Console.WriteLine("filter " + label); return answer; }
    string unset = null;
    try
    {
        try { int.Parse("ten"); }
        finally { Console.WriteLine("inner finally"); }
    }
    catch (FormatException) when (Check("one", false)) { Console.WriteLine("first"); }
    catch (Exception) when (unset.Length > 0) { Console.WriteLine("second"); }
    catch (SystemException e) when (Check("three", true)) { Console.WriteLine("third " + e.GetType().Name); }
  `);
  expect(output).toBe('inner finally\nfilter one\nfilter three\nthird FormatException\n');
});

test('tasks run while a program waits for a key that it does not use', async () => {
  const output = await runCSharp(`
    Task.Run(() => { Thread.Sleep(5); Console.Write("one "); });
    async Task Later() { await Task.Delay(20); Console.Write("two "); }
    Later();
    Console.ReadKey();
    Console.Write("end");
  `);
  expect(output).toBe('one two end');
});
