import { expect, test } from 'vitest';
import { snippetLanguage } from '../testing/check-snippet.ts';

async function formatted(source: string, span = { start: 0, end: source.length }) {
  const edits = await snippetLanguage().format(source, span);
  return edits.reduceRight(
    (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
    source,
  );
}

test.each([
  [
    'gives each call of a chain a line',
    'movies.where(m=>m.rating>4).orderBy(m=>m.name).select(m=>m.name).dump()',
    'movies\n  .where(m => m.rating > 4)\n  .orderBy(m => m.name)\n  .select(m => m.name)\n  .dump();\n',
  ],
  ['leaves a short chain on its line', 'movies.take( 3 ).dump()', 'movies.take(3).dump();\n'],
  [
    'keeps the text of a query',
    'const q=from s in students where s.age>1 select {s.age}\nq.dump( )',
    'const q = from s in students where s.age>1 select {s.age};\nq.dump();\n',
  ],
  [
    'lines up the clauses of a query',
    'if(a){\nconst q = from s in students\n        where s.age>1\n          && s.id>1\n        select s\n}',
    'if (a) {\n  const q =\n    from s in students\n    where s.age>1\n      && s.id>1\n    select s;\n}\n',
  ],
  [
    'keeps the brackets around a query',
    '(from m in movies select "$&").dump( )',
    '(from m in movies select "$&").dump();\n',
  ],
  [
    'only adjusts spaces where a new layout would change the meaning',
    'const a=(from m in movies select m)||1',
    'const a = (from m in movies select m) || 1',
  ],
  [
    'never indents the inside of a text',
    'const q = from m in movies select `a\nb`;',
    'const q = from m in movies select `a\nb`;',
  ],
  ['only adjusts spaces in code with a syntax error', 'let a=1;\nlet b=;', 'let a = 1;\nlet b =;'],
])('Format %s', async (_, source, expected) => {
  expect(await formatted(source)).toBe(expected);
  expect(await formatted(expected)).toBe(expected);
});

test('formatting a selection touches nothing outside it', async () => {
  expect(await formatted('let a=1;\nlet b=2;', { start: 0, end: 7 })).toBe('let a = 1;\nlet b=2;');
});
