import { expect, test } from 'vitest';
import { checkSnippet, snippetLanguage } from '../testing/check-snippet.ts';
import { applyEdits } from './places.ts';
import { outputOf } from './testing/hints-of.ts';

function fixed(source: string) {
  const [first] = snippetLanguage().problems(source);
  return snippetLanguage()
    .fixes(source, first)
    .map(fix => applyEdits(source, fix.edits));
}

test.each([
  ['movies.Where(m => m.rating > 4).any(m => m)', 'movies.where(m => m.rating > 4).any(m => m)'],
  ['movies.Dump()', 'movies.dump()'],
  ['(1).Dump("One")', '(1).dump("One")'],
  ['movies.firstOrDefault().Dump()', 'movies.firstOrDefault().dump()'],
  ['movies.Length', 'movies.length'],
  ['"abc".Length', '"abc".length'],
  ['movies.Count', 'movies.length'],
  ['movies.Count()', 'movies.count()'],
  ['new Set([1]).Count', 'new Set([1]).size'],
  ['movies.toLookup(m => m.rating).Count', 'movies.toLookup(m => m.rating).size'],
  ['movies.take(2).Length', 'movies.take(2).count()'],
  ['movies.take(2).length', 'movies.take(2).count()'],
  ['Console.WriteLine("Hello")', 'console.log("Hello")'],
  ['console.WriteLine("Hello")', 'console.log("Hello")'],
  ['Enumerable.Range(1, 3)', 'Enumerable.range(1, 3)'],
  ['fromAsync([1]).CountAsync()', 'fromAsync([1]).countAsync()'],
  ['"abc".ToUpper()', '"abc".toUpperCase()'],
  ['"abc".Contains("bc")', '"abc".includes("bc")'],
  ['[[1]].Contains([1])', '[[1]].contains([1])'],
  ['movies.Add(movies[0])', 'movies.push(movies[0])'],
  ['movies.Reverse()', 'movies.asEnumerable().reverse()'],
  ['movies.Reverse(); movies', 'movies.reverse(); movies'],
  ['from m in movies select m.Name', 'from m in movies select m.name'],
  [
    'from m in movies group m by m.rating into g select { g.Key }',
    'from m in movies group m by m.rating into g select { g.key }',
  ],
  ['from m in movies.Take(2) select m.name', 'from m in movies.take(2) select m.name'],
])('%s has one error, which teaches, and becomes %s', (before, after) => {
  expect(checkSnippet(before)).toEqual([expect.stringMatching(/` here|A query has|LINQ’s/)]);
  expect(fixed(before)).toEqual([after]);
  expect(checkSnippet(after)).toEqual([]);
});

test('one fix corrects a whole pasted chain', async () => {
  const source = `// Count them
Console.WriteLine(movies.Where(m => m.Rating === 5).Select(m => m.Name).ToList().Count);`;
  const all = fixed(source)[1];
  expect(all).toBe(`// Count them
console.log(movies.where(m => m.rating === 5).select(m => m.name).toList().length);`);
  expect(await outputOf(all)).toEqual(['2']);
});

test.each([
  ['"abc".Substring(1, 1)', 'takes an end'],
  ['[10, 9].Sort()', 'as text'],
  ['Math.Round(2.5)', 'not to even'],
  ['Console.WriteLine("{0}!", 1)', 'does not fill in'],
])('%s gets no fix, since the name alone would change the answer', (source, reason) => {
  expect(checkSnippet(source)).toEqual([expect.stringContaining(reason)]);
  expect(fixed(source)).toEqual([]);
});

test.each([
  'class Q { Where() { return this; } Length = 1; } new Q().Where().Length',
  'const Console = { WriteLine(text: string) {} }; Console.WriteLine("Hi")',
  'const row: Record<string, number> = {}; row.Length',
  '"movies.Where(m => m).Dump()"',
])('%s is no habit', source => expect(checkSnippet(source)).toEqual([]));

test('other errors keep TypeScript’s words, inside a habit’s call too', () => {
  expect(checkSnippet('movies.Nope')).toEqual([expect.stringContaining('does not exist')]);
  expect(checkSnippet('movies[0].Where()')).toEqual([expect.stringContaining('does not exist')]);
  expect(checkSnippet('movies.Take(nope)')[1]).toContain("Cannot find name 'nope'");
});

test('a line of C# gets one problem, and other lines keep theirs', () => {
  expect(checkSnippet('List<int> xs = new List<int> { 1, 2 };\nmovies.nothing;')).toEqual([
    expect.stringMatching(/^1:16 .*square brackets/),
    expect.stringMatching(/^2:8 .*nothing/),
  ]);
});
