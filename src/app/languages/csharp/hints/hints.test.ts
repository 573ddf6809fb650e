import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import type { Fix } from '../../service.ts';
import { analyze } from '../analyze.ts';
import { library } from '../testing/library.ts';
import { runCSharp } from '../testing/run-csharp.ts';
import { findHints } from './hints.ts';
import { createService } from '../service/service.ts';

const data = 'int[] xs = { 3, 1, 2 }; string[] words = { "bb", "a", "c" };\n';
const hintsOf = (source: string) => findHints(analyze(source, library));

const apply = (source: string, { edits }: Fix) =>
  edits
    .toSorted((a, b) => a.start - b.start)
    .reduceRight(
      (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
      source,
    );

test.each([
  ['xs.Count(x => x > 1) > 0', 'Count', 'xs.Any(x => x > 1)'],
  ['xs.Where(x => x > 5).Count() == 0', 'Count', '!xs.Where(x => x > 5).Any()'],
  [
    'xs.Count(x => { Console.Write(x); return true; }) > 0',
    'Count',
    'xs.Any(x => { Console.Write(x); return true; })',
  ],
  [
    'words.OrderBy(w => w.Length).OrderByDescending(w => w).Last()',
    'OrderByDescending',
    'words.OrderBy(w => w.Length).ThenByDescending(w => w).Last()',
  ],
  [
    '(from w in words orderby w.Length orderby w select w).Last()',
    'orderby',
    '(from w in words orderby w.Length, w select w).Last()',
  ],
  ['xs.First(x => x > 1)', 'First', 'xs.FirstOrDefault(x => x > 1)'],
  ['words.FirstOrDefault().Length', 'FirstOrDefault', 'words.First().Length'],
  [
    'var w = words.LastOrDefault(); w.ToUpper()',
    'LastOrDefault',
    'var w = words.Last(); w.ToUpper()',
  ],
  ['xs.OrderBy(x => x);', 'xs.OrderBy(x => x)', 'xs.OrderBy(x => x).Dump();'],
  ['var q = from x in xs select -x;', 'q', 'var q = from x in xs select -x;\nq.Dump();'],
  [
    'var q = from x in xs select -x; q.Sum() + q.Max()',
    'q',
    'var q = (from x in xs select -x).ToList(); q.Sum() + q.Max()',
  ],
  [
    'var q = xs.Select(x => x); foreach (var x in xs) q.Sum();',
    'q',
    'var q = xs.Select(x => x).ToList(); foreach (var x in xs) q.Sum();',
  ],
  [
    'new[] { new P(), new P() }.Distinct().Count().Dump(); class P { }',
    'Distinct',
    'new[] { new P(), new P() }.Distinct().Count().Dump(); record P { }',
  ],
  [
    'var q = xs.AsEnumerable(); for (int i = 0; i < 2; i++) q = q.Where(x => x != i); q.Count()',
    'i',
    'var q = xs.AsEnumerable(); for (int i = 0; i < 2; i++) { var current = i; q = q.Where(x => x != current); } q.Count()',
  ],
  [
    'double half = (xs[0] + 2) / 2; half',
    '(xs[0] + 2) / 2',
    'double half = (double)(xs[0] + 2) / 2; half',
  ],
  ['xs.Sum() / xs.Length', 'xs.Sum() / xs.Length', '(double)xs.Sum() / xs.Length'],
])('%s', async (code, marked, fixed) => {
  const source = data + code;
  const hints = hintsOf(source);
  expect(hints.map(({ start, end }) => source.slice(start, end))).toEqual([marked]);
  const [fix] = hints[0].fixes;
  expect(apply(source, fix)).toBe(data + fixed);

  const [before, after] = [await runCSharp(source), await runCSharp(data + fixed)];
  expect(before === after || fix.title.endsWith('(may change the result)')).toBe(true);
});

test("the editor's service offers the hints and their fixes", () => {
  const [service, source] = [createService(() => library), `${data}xs.Count() > 0`];
  const [hint] = service.hints(source);
  expect(service.fixes(source, hint).map(({ title }) => title)).toEqual(['Ask with Any()']);
});

test('a fix that cannot change the result does not say that it may', () => {
  expect(hintsOf(`${data}xs.Count(x => x > 1) > 0`)[0].fixes[0].title).toBe('Ask with Any()');
});

test.each([
  'xs.Count() > 1',
  'xs.OrderBy(x => x).Take(2).OrderBy(x => -x)',
  'xs.Any(x => x > 1) ? xs.First(x => x > 1) : 0',
  'xs.GroupBy(x => x).Select(g => g.First())',
  'words.FirstOrDefault()?.Length',
  'var w = words.FirstOrDefault(); w == null ? 0 : w.Length',
  'xs.FirstOrDefault().ToString()',
  'var q = xs.Select(x => x); if (xs.Length > 1) q.Dump(); else q.Sum();',
  'var q = xs.Select(x => x).ToList(); q.Sum() + q.Max()',
  'new[] { new P() }.Distinct().Dump(); record P;',
  'for (int i = 0; i < 2; i++) Console.WriteLine(xs.Count(x => x > i));',
  'int half = xs[0] / 2; double exact = xs[0] / 2.0;',
])('no hint for %s', code => {
  expect(analyze(data + code, library).diagnostics).toEqual([]);
  expect(hintsOf(data + code)).toEqual([]);
});

test('every fix of the recorded programs compiles', () => {
  const folder = new URL('../programs/cases/', import.meta.url);
  const sources = readdirSync(folder)
    .filter(name => name.endsWith('.cs'))
    .map(name => readFileSync(new URL(name, folder), 'utf8'));
  const fixed = sources.flatMap(source =>
    hintsOf(source).flatMap(({ fixes }) => fixes.map(fix => apply(source, fix))),
  );
  expect(fixed.length).toBeGreaterThan(0);
  expect(
    fixed.flatMap(source =>
      analyze(source, library).diagnostics.filter(({ severity }) => severity !== 'warning'),
    ),
  ).toEqual([]);
});
