import { transform } from 'esbuild-wasm';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile } from './compile.ts';
import { findForeignSyntax } from './foreign-syntax.ts';

async function errorsOf(source: string) {
  const compilation = await compile(source, transform);
  return compilation.ok ? [] : compilation.errors;
}

test.each([
  ['using System.Linq;', 'needs no `using`'],
  ['foreach (var m in movies) {}', 'for (const x of xs)'],
  ['class A { public int Age { get; set; } }', '`age: number`'],
  ['List<int> xs = new List<int> { 1, 2 };', 'square brackets'],
  ['var xs = new[] { 1, 2 };', 'square brackets'],
  ['int[] xs = { 1, 2 };', 'square brackets'],
  ['  IEnumerable<Movie> q = movies;', '`const` or `let`'],
  ['for (int i = 0; i < 3; i++) {}', '`const` or `let`'],
  ['static void Main()\n{\n}', 'A function is written'],
  ['movies.select(m => new\n{\n  m.name\n})', 'without `new`'],
  ['movies.select(m => ({ m.name }))', 'each member of an object is named'],
  ['movies.select(m => ({\n  n: 1,\n  m.name,\n}))', 'each member of an object is named'],
  ['var s = new Student { Name = "Ann" };', 'no object initializers'],
  ['movies.select(m => { a: m.name, b: m.rating })', 'in parentheses'],
  ['console.log($"{n} movies")', 'backticks'],
  ['var n = (double)a / b;', 'no cast'],
  ['var n = 3.5m;', 'no letter'],
  ['5.dump()', '(5).dump()'],
  ['xs.where(x => x > 1 and x < 3)', '`&&`'],
  ['from s in xs select s.a is not null', '`x == null`'],
  ['From s In xs Select s', 'lower case'],
  ['from [a, b] in xs select a', 'one name'],
  ['SELECT name, age FROM students', 'Unlike SQL'],
])('%s is explained', async (source, advice) => {
  expect(await errorsOf(source)).toMatchObject([{ message: expect.stringContaining(advice) }]);
});

test('each line is explained at its own place, also after a query', async () => {
  const source = 'var q = from s in xs select new { s.a }; var n = 3m;\nforeach (var x in q) {}';
  expect((await errorsOf(source)).map(error => error.position)).toEqual([
    { line: 1, column: 50 },
    { line: 2, column: 1 },
  ]);
});

test('an earlier error of another kind is kept', async () => {
  expect(await errorsOf('let a = ;\nint n = 1;')).toMatchObject([
    { message: 'Unexpected ";"' },
    { position: { line: 2, column: 1 } },
  ]);
});

test.each([
  'let f: () => { a: string, b: number };',
  'const isNull = (x: unknown): x is null => x === null;',
  'if (long) n++;',
  'f({ a: m.x, b: [1, m.y, 2], ...m.z });',
  'for (const or of xs) and (or);',
  'const text = "int n = 3m;"; // foreach (var x in xs)',
])('nothing is found in %s', source => expect(findForeignSyntax(source)).toEqual([]));

test('nothing is found in valid TypeScript, such as this project', () => {
  const root = new URL('../../../../', import.meta.url);
  const found = readdirSync(root, { recursive: true, encoding: 'utf8' })
    .filter(path => path.endsWith('.ts'))
    .flatMap(path => {
      const code = readFileSync(new URL(path, root), 'utf8');
      return findForeignSyntax(code).map(({ start, end }) => `${path}: ${code.slice(start, end)}`);
    });
  expect(found).toEqual([]);
});
