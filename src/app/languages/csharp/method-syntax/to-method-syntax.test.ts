import { readdirSync, readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { runCSharp } from '../testing/run-csharp.ts';
import { hasQuery } from './has-query.ts';
import { toMethodSyntax } from './to-method-syntax.ts';

function translated(code: string): string {
  const result = toMethodSyntax(code);
  if (result.kind !== 'code') throw new Error(JSON.stringify(result));
  return result.code;
}

const folder = new URL('../programs/', import.meta.url);
const read = (path: string) => readFileSync(new URL(path, folder), 'utf8');
const programs = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter(
  path => path.endsWith('.cs') && hasQuery(read(path)),
);

test.each(programs)('%s prints the same in method syntax', async path => {
  vi.stubEnv('TZ', 'UTC');
  const code = translated(read(path));
  expect(toMethodSyntax(code)).toEqual({ kind: 'noQuery' });
  expect(await runCSharp(code)).toBe(read(path.replace(/\.cs$/, '.txt')));
});

test.each([
  ['from n in ns select n', 'ns.Select(n => n)'],
  ['(from n in ns where n > 1 select n).Sum()', 'ns.Where(n => n > 1).Sum()'],
  ['from int n in a ?? b group n by n % 2', '(a ?? b).Cast<int>().GroupBy(n => n % 2)'],
  ['from a in xs from b in ys select a + b', 'xs.SelectMany(a => ys, (a, b) => a + b)'],
])('%s stays on its line', (query, calls) => {
  expect(translated(query)).toBe(calls);
});

test('a longer query gets a line for each call, and keeps its comments', () => {
  const result = toMethodSyntax(`{
    var query = from student in students // all of them
                join standard in standards on student.StandardId equals standard.Id
                // Two more years.
                let later = student.Age + 2
                orderby later descending, student.Name
                select new
                {
                    standard.Name,
                    later
                };
}`);
  expect(result).toMatchObject({
    code: `{
    var query = students // all of them
        .Join(
            standards,
            student => student.StandardId,
            standard => standard.Id,
            (student, standard) => new { student, standard })
        // Two more years.
        .Select(row => new { row.student, row.standard, later = row.student.Age + 2 })
        .OrderByDescending(row => row.later)
        .ThenBy(row => row.student.Name)
        .Select(row => new
        {
            row.standard.Name,
            row.later
        });
}`,
    notes: [{ clause: 'join' }, { clause: 'let' }, { clause: 'orderby a, b' }],
  });
});

test('a half-typed query gives its error', () => {
  expect(toMethodSyntax('var q =\nfrom n in ns where n > 1;')).toMatchObject({
    kind: 'errors',
    errors: [{ line: 2, message: expect.stringContaining('select') }],
  });
});

test.each([
  '// from n in ns',
  '"from n in ns"',
  'foreach (var from in ns) { }',
  'Move(from, to, in step);',
  'var from = 1;',
])('%s has no query', code => {
  expect(hasQuery(code)).toBe(false);
});
