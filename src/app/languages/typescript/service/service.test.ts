import { describe, expect, test } from 'vitest';
import { checkSnippet, snippetLanguage } from '../testing/check-snippet.ts';
import type { Edit } from '../../service.ts';

/** `‸` marks the cursor. */
const at = (marked: string): [string, number] => [marked.replace('‸', ''), marked.indexOf('‸')];
const offered = (marked: string) =>
  snippetLanguage()
    .complete(...at(marked))
    .map(item => item.name);
const hover = (marked: string) => snippetLanguage().hover(...at(marked));
const faults = (source: string) =>
  snippetLanguage()
    .problems(source)
    .map(({ start, end }) => source.slice(start, end));
const apply = (source: string, edits: Edit[]) =>
  edits.reduceRight(
    (text, edit) => text.slice(0, edit.start) + edit.text + text.slice(edit.end),
    source,
  );

function rename(marked: string, name: string) {
  const result = snippetLanguage().rename(...at(marked), name);
  return 'refusal' in result ? result : apply(at(marked)[0], result.edits);
}

const joined = `from s in students
  join t in standards on s.standardId equals t.id
  let label = s.name + t.name
  `;

describe('completion', () => {
  test("offers XML's operators only on XML", () => {
    expect(offered('movies.take(1).‸')).toContain('sum');
    expect(offered('movies.take(1).‸')).not.toContain('descendants');
    expect(offered('movies.take(1).de‸')).not.toContain('descendants');
    expect(offered('XElement.parse("").elements().‸')).toContain('descendants');
  });

  test('leaves out members that are named by a symbol', () => {
    expect(offered('movies.‸')).not.toContain('Symbol');
    expect(offered('movies.take(1).‸')).not.toContain('Symbol');
    expect(offered('Sym‸')).toContain('Symbol');
  });

  test('offers operators, dump and the data sets, and none of the plumbing', () => {
    expect(offered('movies.‸')).toEqual(
      expect.arrayContaining(['where', 'groupBy', 'map', 'dump']),
    );
    expect(offered('movies[0].d‸')).toEqual(['name', 'rating', 'releaseYear', 'dump']);
    expect(offered('‸')).toEqual(expect.arrayContaining(['movies', 'from', 'dump', 'Enumerable']));
    expect(offered('‸').filter(name => name.startsWith('__'))).toEqual([]);
  });

  test.each([
    `${joined}where s.‸`,
    `${joined}where s.‸\n  select label`,
    `${joined}where s.‸ select { label }`,
    `${joined}where s.a‸ > 1 select label`,
    `${joined}orderby t.name, s.‸\nconst next = 1;`,
    `${joined}select { label, s.‸ }`,
    `${joined}select new { s.a‸ }`,
    `${joined}select \`\${s.‸}\``,
    `${joined}where label.includes(s.‸`,
    `dump(${joined}group label by s.‸)`,
    'from t in standards join s in students on t.id equals s.‸',
    'from s in students join t in standards on s.‸',
    'from s in students join t in standards on s.id == t.id select s.‸',
    'from s in students\norder by s.name\nselect s.‸',
    'from s in students group s by s.age into g select (from x in g select x.‸)',
  ])('offers the members of a range variable in %j', source => {
    expect(offered(source)).toEqual(expect.arrayContaining(['age', 'subjects']));
  });

  test.each([
    `${joined}where ‸`,
    `${joined}where s.age > ‸\n select s`,
    `${joined}select { s.age, la‸ }`,
    `${joined}select l‸`,
  ])('offers the variables in scope in %j', source =>
    expect(offered(source)).toEqual(expect.arrayContaining(['s', 't', 'label', 'movies'])),
  );

  test('works where the translation leaves the variable out', () => {
    expect(offered('from s in students where s.age > 1 select s‸')).toContain('s');
    expect(offered('from s in students group s‸ by s.age')).toContain('s');
  });

  test.each([
    ['from s ‸', ['in']],
    ['from s‸', []],
    ['from s in students let n‸', []],
    [
      'from s in students\n  wh‸\n  select s',
      ['where', 'select', 'orderby', 'group', 'join', 'let', 'from'],
    ],
    ['from s in students join t in standards ‸', ['on']],
    ['from s in students join t in standards on s.id e‸', ['equals']],
    ['from s in students group s ‸', ['by']],
    ['dump(from s in students group s by s.age ‸)', ['into']],
  ])('offers only the keywords that fit in %j', (source, keywords) => {
    expect(offered(source)).toEqual(keywords);
  });

  test('offers a direction after a sort key, and statements after a finished query', () => {
    expect(offered('from s in students orderby s.age d‸').slice(0, 2)).toEqual([
      'descending',
      'ascending',
    ]);
    expect(offered('from s in students select s\n‸')).toEqual(
      expect.arrayContaining(['into', 'const']),
    );
    expect(offered('const a = 1;\nsel‸')).not.toContain('select');
  });

  test('describes what it offers', () => {
    const describeItem = (marked: string, name: string) =>
      snippetLanguage().describeCompletion(...at(marked), name);
    expect(describeItem('movies.‸', 'dump')?.documentation).toContain('Shows this value');
    expect(describeItem('movies.‸', 'where')?.documentation).toContain('**Example**');
    expect(describeItem('from m in movies select m.‸', 'rating')?.documentation).toBe(
      'From 0 to 5.',
    );
  });
});

describe('hover', () => {
  test('shows globals and operators plainly', () => {
    expect(hover('ord‸ers')).toMatchObject({
      signature: 'const orders: Order[]',
      documentation: expect.stringContaining('3,000'),
    });
    expect(hover('movies.sk‸ip(1)')?.signature).toBe(
      '(method) skip(count: number): Enumerable<Movie>',
    );
    expect(hover('fr‸om([1])')?.signature).toMatch(/^from<number>\(.*\): Enumerable<number>$/);
  });

  test.each([
    ['from ‸s in students select s.age', 's: Student'],
    [`${joined.replace('label', 'la‸bel')}select s`, 'label: string'],
    [`${joined}where ‸t.id > 1 select s`, 't: Standard'],
    ['from s in students where s.age > 1 select ‸s', 's: Student'],
    ['from s in students group s by s.age into ‸g select g.key', 'g: Grouping<number, Student>'],
  ])('knows the range variable in %j', (source, type) => {
    const start = at(source)[0].lastIndexOf(type.split(':')[0], at(source)[1]);
    expect(hover(source)).toMatchObject({ signature: `(range variable) ${type}`, start });
  });

  test('shows the operator behind a keyword', () => {
    expect(
      hover('from s in students orderby s.age, s.id desc‸ending select s')?.signature,
    ).toContain('thenByDescending');
  });
});

describe('signature help', () => {
  test('follows a call inside a clause', () => {
    const help = snippetLanguage().signatureHelp(...at(`${joined}where label.slice(1, ‸)`))!;
    const { signature, parameters } = help.signatures[help.activeSignature];
    const { start, end } = parameters[help.activeParameter];
    expect(signature.slice(start, end)).toBe('end?: number');
  });

  test('is silent about the calls that clauses become', () => {
    expect(
      snippetLanguage().signatureHelp(...at('from s in students where s.age > ‸1 select s')),
    ).toBeUndefined();
  });
});

describe('problems', () => {
  test('a sound query has none', () => {
    expect(
      checkSnippet(
        `const q: Enumerable<{ label: string; age: number }> = ${joined}select { label, s.age };`,
      ),
    ).toEqual([]);
  });

  test('where narrows as the method does', () => {
    expect(checkSnippet('from x in ["a", null] where x !== null select x.length')).toEqual([]);
    expect(faults('from x in ["a", null] select x.length')).toEqual(['x']);
  });

  test.each([
    [`${joined}where s.agee > 1 select t.nam`, ['agee', 'nam']],
    [`${joined}select { s.agee }`, ['agee']],
    ['from n in 5 where true select n', ['where true']],
    [`${joined}where s.agee > 1 && s.\n select s`, ['agee', '.']],
    ['from s in students select s.age into a select s', ['s']],
    ['from s in students join t in standards on t.id equals s.id select s', ['t.id equals s.id']],
    ['from s in students where s.age > 1', ['where s.age > 1']],
    ['const q = from s in students select s;\nq.nope;', ['nope']],
    ['const = 1', ['=', '1']],
  ])('are placed in %j', (source, expected) => expect(faults(source)).toEqual(expected));

  test('come with fixes that edit the source', () => {
    const source = `${joined}select s.subject`;
    const [fix] = snippetLanguage().fixes(source, { start: source.length, end: source.length });
    expect(apply(source, fix.edits)).toBe(`${joined}select s.subjects`);
  });
});

describe('rename', () => {
  test.each([
    [
      'from ‸s in students let n = s.name where [1].any(s => s > 0) select { s, n, s.age }',
      'from x in students let n = x.name where [1].any(s => s > 0) select { s: x, n, x.age }',
    ],
    ['from s in students where s.age > 1 select ‸s', 'from x in students where x.age > 1 select x'],
    [
      'from s in students group s by ‸s.age into s select s.key',
      'from x in students group x by x.age into s select s.key',
    ],
    [
      'const ‸min = 1; from s in students select { min, a: min }',
      'const x = 1; from s in students select { min: x, a: x }',
    ],
    [
      'const q = from p in [{ ‸a: 1 }] select { p.a }; q.first().a',
      'const q = from p in [{ x: 1 }] select { a: p.x }; q.first().a',
    ],
    [
      'const q = from s in students select { s.age }; q.first().‸age',
      'const q = from s in students select { x: s.age }; q.first().x',
    ],
  ])('in %j', (source, expected) => {
    expect(rename(source, 'x')).toBe(expected);
    expect(checkSnippet(expected)).toEqual([]);
  });

  test.each([
    ['from s in students select s.‸age', 'x'],
    ['from s in students wh‸ere true select s', 'x'],
    ['from ‸s in students select s', 'a b'],
    ['from ‸s in students order by s.age select s', 'x'],
    ['‸movies', 'x'],
  ])('is refused in %j', (source, name) => expect(rename(source, name)).toHaveProperty('refusal'));
});

test('go to definition crosses clauses, and leaves the query', () => {
  const definition = (marked: string) => snippetLanguage().definitions(...at(marked));
  const start = joined.indexOf('label');
  expect(definition(`${joined}where true select ‸label`)).toEqual([{ start, end: start + 5 }]);
  expect(definition('const min = 1; from s in students select ‸min')).toEqual([
    { start: 6, end: 9 },
  ]);
  expect(definition('‸movies')).toEqual([]);
});
