import { describe, expect, test } from 'vitest';
import * as engine from '../../../../engine/index.ts';
import { checkSnippet, snippetLanguage } from '../testing/check-snippet.ts';

/** The type of an expression, as the editor's hover shows it. */
function typeOf(expression: string, setUp = '') {
  const source = `const value = ${expression};`;
  expect(checkSnippet(setUp + source)).toEqual([]);
  return snippetLanguage()
    .hover(setUp + source, setUp.length + 7)!
    .signature.replace('const value: ', '');
}

describe('operators on the built-in collections', () => {
  test.each([
    ['movies.where(m => m.rating > 4).select(m => m.name)', 'Enumerable<string>'],
    ['([1, 2] as readonly number[]).sum()', 'number'],
    ['([1, "a"] as const).first()', '1 | "a"'],
    ['"abc".distinct()', 'Enumerable<string>'],
    ['"abc".reverse()', 'Enumerable<string>'],
    ['new Map([[1, "a"]]).select(([, v]) => v)', 'Enumerable<string>'],
    ['new Map([[1, "a"]]).keys().max()', 'number'],
    ['new Set([1]).orderBy(n => n)', 'OrderedEnumerable<number>'],
    ['new Float64Array(2).average()', 'number'],
    ['new BigInt64Array(2).sum()', 'bigint'],
    ['(function* () { yield 1; })().skip(1)', 'Enumerable<number>'],
    ['new Set([1]).index()', 'Enumerable<[index: number, item: number]>'],
    [
      'students.join(standards, s => s.standardId, t => t.id, (s, t) => t.name)',
      'Enumerable<string>',
    ],
    ['new Uint8Array(1).join([1], a => a, b => b, (a, b) => a + b)', 'Enumerable<number>'],
    ['"a".join(["a"], a => a, b => b, (a, b) => a + b)', 'Enumerable<string>'],
    ['[1].concat(from([2]))', 'Enumerable<number>'],
  ])('%s is %s', (expression, type) => expect(typeOf(expression)).toBe(type));

  test.each([
    ['[1].reverse()', 'number[]'],
    ['[1].concat([2], 3)', 'number[]'],
    ['[1].join(", ")', 'string'],
    ['"a".concat("b")', 'string'],
    ['new Set([1]).union(new Set([2]))', 'Set<number>'],
    ['[1].values().toArray()', 'number[]'],
    ['"a".match(/a/)?.index', 'number | undefined'],
  ])('%s keeps its native type, %s', (expression, type) => expect(typeOf(expression)).toBe(type));

  test.each([
    '[1].index()',
    '([1] as readonly number[]).reverse()',
    '["a"].sum()',
    '[1].thenBy(String)',
  ])('%s is an error', source => expect(checkSnippet(source)).toHaveLength(1));

  test('leave ordinary assignments alone', () => {
    expect(
      checkSnippet(`
        const wide: (number | string)[] = [1, 2] as number[];
        const named: readonly { name: string }[] = movies;
        const map: ReadonlyMap<string, unknown> = new Map<string, number>();
        const set: Set<unknown> = new Set<number>();
        const iterator: Iterator<number> = [1].values();
        const pair: [number, string] = [1, 'a'];
        class Stack<T> extends Array<T> {}
        function* count(): Generator<number> { yield 1; }
        const scores: Record<string, number> = { a: 1 };
        const [a, ...rest] = 'abc';`),
    ).toEqual([]);
  });
});

describe('globals', () => {
  test('include every export of the engine, which can also be imported', () => {
    const names = Object.keys(engine).join(', ');
    expect(checkSnippet(`[${names}];`)).toEqual([]);
    expect(checkSnippet(`import { ${names}, type Comparer } from 'linq-lab';`)).toEqual([]);
  });

  test('include types', () => {
    expect(checkSnippet('let a: EqualityComparer<Movie>, b: Grouping<string, Order>;')).toEqual([]);
    expect(checkSnippet('const m: Movie = 1;')).toEqual([
      "1:7 Type 'number' is not assignable to type 'Movie'.",
    ]);
  });

  test('may be declared again, in a module with top-level await', () => {
    expect(checkSnippet('const movies = 1, name = 2, from = await 3; class Student {}')).toEqual(
      [],
    );
  });

  test('are those of a worker', () => {
    expect(checkSnippet('setTimeout(() => console.log(performance.now()));')).toEqual([]);
    expect(checkSnippet('document.title')).toHaveLength(1);
  });

  test('follow the files', () => {
    const sales = (kind: 'real' | 'text') =>
      ({ name: 'sales', kind: 'json', type: { kind: 'list', item: { kind } } }) as const;
    snippetLanguage().setFiles([sales('real')]);
    expect(typeOf('files.sales.first()')).toBe('number');
    snippetLanguage().setFiles([sales('text')]);
    expect(typeOf('files.sales.first()')).toBe('string');
    snippetLanguage().setFiles([]);
    expect(checkSnippet('files.sales')).toHaveLength(1);
  });
});

describe('dump', () => {
  test('returns its value with its type', () => {
    expect(typeOf('movies.dump("All", { rows: 2 })')).toBe('Movie[]');
    expect(typeOf('dump(movies.count())')).toBe('number');
    expect(typeOf('movies.firstOrDefault().dump()')).toBe('Movie | undefined');
  });

  test.each([
    'null.dump()',
    'undefined.dump()',
    '(undefined).dump()',
    'const m = movies.firstOrDefault(); m.dump("First")',
    'declare const x: unknown; x.dump()',
    '(1 as unknown).dump()',
    'console.log().dump()',
    'declare const n: string | null | undefined; n.dump()',
  ])('is allowed in %s', source => expect(checkSnippet(source)).toEqual([]));

  test('does not excuse other faults', () => {
    expect(checkSnippet('movies.firstOrDefault().name.dump()')).toEqual([
      "1:1 Object is possibly 'undefined'.",
    ]);
    expect(checkSnippet('movies.dump(1)')).toHaveLength(1);
  });
});

test('dump can be a callback', () => {
  expect(checkSnippet('movies.forEach(dump); movies.map(dump)[0].name;')).toEqual([]);
});
