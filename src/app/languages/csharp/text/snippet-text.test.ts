import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from '../syntax/parse.ts';
import { joinFiles } from './join-files.ts';
import { mainTypeOf, withMainType } from './main-comment.ts';
import { looksLikeCSharp } from './recognise.ts';

test.each([
  'using System.Linq;',
  'Console.WriteLine(7 / 2);',
  'int[] scores = { 97, 92 };',
  'IList<int> xs = new List<int>() { 1 };\nxs.Where(x => x > 0)',
  'var xs = new[] { 1, 2 };',
  'var ann = new Student { Id = 1 };',
  'foreach (var x in xs) show(x);',
  'static void Main(string[] args)\n{\n}',
  'class Pet { string Name { get; set; } }',
  'record Pet(string Name);',
  'var text = $"{1}";',
  'movies.Take(3).Dump();',
  'from m in movies\nwhere m.Rating > 4\nselect m',
])('%j looks like C#', code => expect(looksLikeCSharp(code)).toBe(true));

test.each([
  '',
  '1 + 1',
  'from m in movies select m.name',
  'from row in files.sales select row.Price',
  'movies.Where(m => m.rating > 4).dump()',
  '// In C#: Console.WriteLine(new[] { 1 })\nmovies',
  'dump("using System;", `${1}$"`)',
  'using reader = open();',
  'const price = /\\d$/; class A { static void(): void {} }',
])('%j does not', code => expect(looksLikeCSharp(code)).toBe(false));

test('no TypeScript sample looks like C#', () => {
  const mistaken = readdirSync('public/samples', { recursive: true, encoding: 'utf8' })
    .filter(path => path.endsWith('.ts'))
    .filter(path => looksLikeCSharp(readFileSync(`public/samples/${path}`, 'utf8')));
  expect(mistaken).toEqual([]);
});

test('joined files keep their own usings and namespaces, with the Main first', () => {
  const { name, code } = joinFiles([
    { name: 'Pet.cs', code: 'using System.Text;\r\nnamespace Zoo;\r\nclass Pet { } // end' },
    { name: 'Start.cs', code: 'using Zoo;\nclass Start { static void Main() { } }' },
  ]);
  const { files, diagnostics } = parse(withMainType(code, 'Start'));
  expect(name).toBe('Start.cs');
  expect(diagnostics).toEqual([]);
  expect(files.flatMap(file => file.name ?? [])).toEqual(['Start.cs', 'Pet.cs']);
});

test('a new choice of Main replaces the old one', () => {
  const code = withMainType(withMainType('class A { }', 'A'), 'Zoo.B');
  expect(code).toBe('// Main: Zoo.B\nclass A { }');
  expect(mainTypeOf(code.replace('\n', '\r\n'))).toBe('Zoo.B');
});
