import { describe, expect, test } from 'vitest';
import { translate } from './index.ts';

/** «…» marks where the one error must be. */
function expectError(marked: string, message: string) {
  const { errors } = translate(marked.replace(/[«»]/g, ''));
  expect(errors).toEqual([
    {
      start: marked.indexOf('«'),
      end: marked.indexOf('»') - 1,
      message: expect.stringContaining(message),
    },
  ]);
}

describe('a malformed query gets one message that teaches', () => {
  test.each([
    ['from s in xs «where s.a»', 'add `select s`'],
    ['«from s in xs»;', 'must end with `select` or `group … by`'],
    ['f(from s in xs «where s.a», 2)', 'must end with'],
    ['from s in xs «where s.a»\nconst b = 1', 'must end with'],
    ['from s in xs «where s.a»\nq.dump()', 'must end with'],
    ['from s in xs group s by s.a «into g»', 'add `select g`'],
    ['from s in xs «where» select s', '`where` must be followed by a condition'],
    ['from s in xs «select»;', '`select` must be followed by'],
    ['from s «in»\nselect s', '`in` must be followed by the sequence'],
    ['from s in xs «group» by s.a', 'what to put in the groups'],
    ['from s in xs where s.a «&&»\nselect s', 'unfinished after `&&`'],
    ['from s in xs select { s«.» }', 'unfinished after `.`'],
    ['from s in xs group «s»;', 'Expected `by`'],
    ['from s in xs let «n» select n', 'Expected `=`'],
    ['from s in xs «let» = 1 select s', 'Expected a name'],
    ['from s in xs join t in «ys» select s', 'Expected `on`'],
    ['from s in xs join t in ys on s.«a» select s', 'Expected `equals`'],
    ['from s in xs join t in ys on s.a «==» t.b select s', 'with `equals`, not `==`'],
    ['from s in xs join t in ys on s.a «===» t.b && s.c === t.d select s', 'not `===`'],
    ['from s in xs join t in ys on s.a «=» t.b into g select g', 'not `=`'],
    ['from s in xs join t in ys on s.a «>=» t.b select s', 'use a second `from`'],
    ['from s in xs select s.a, «s».b', 'Put several in an object'],
    ['from s in xs «left» join t in ys on s.a equals t.b select s', 'defaultIfEmpty'],
    ['from s «of» xs select s', '`in`, not `of`'],
    ['from «int» n in xs select n', 'no type `int`'],
    ['from «var» n in xs select n', 'Leave the type out'],
    ['from «class» in xs select 1', 'reserved word'],
    ['from s in xs «order» by s.a select s', 'one word'],
    ['from s in xs\n«orderBy» s.a\nselect s', 'write `orderby`'],
    ['from s in xs orderby s.a «desc» select s', '`descending` in full'],
    ['from s in xs where s.a «and» s.b select s', '`&&`'],
    ['from s in xs\n«selct» s;', 'Expected a clause'],
    ['from s in xs where s.a«;»\nselect s', 'remove this `;`'],
    ['from s in xs select s.a\n«orderby» s.a', '`select` ends a query'],
    ['from s in xs group s by s.a\n«select» s', 'go on with `into`'],
    ['from s in xs select { «s.count()» }', 'needs a name'],
    ['from s in xs select { «s.a + 1», b: 2 }', 'needs a name'],
    ['from s in xs from t in ys select { s.name, t.«name» }', 'Two members'],
  ])('%j', expectError);
});

describe('scope', () => {
  test.each([
    ['from s in xs join t in ys on «t.b equals s.a» select s', 'wrong sides'],
    ['from s in xs join t in ys on «{ t.b } equals { b: s.a }» select s', 'wrong sides'],
    ['from s in xs join t in ys on «t».b equals t.a select s', 'on the left of `equals`'],
    ['from s in xs join t in ys on s.b equals «s».a select s', 'on the right of `equals`'],
    ['from s in xs join t in «s».ys on s equals t select s', 'Use a second `from`'],
    ['from s in xs group s by s.a into g select «s».a', 'out of scope after `into g`'],
    ['from s in xs let n = 1 select s into r select { «n» }', 'out of scope after `into r`'],
    ['from s in xs select s into r select (from y in r select `${«s»}`)', 'out of scope'],
    ['xs.map(s => s); from s in xs select s into r select «s»', 'out of scope'],
    ['from s in xs join t in ys on s equals t into g select «t»', 'add `from t in g`'],
    ['from s in xs let «s» = 1 select s', 'already has'],
    ['from s in xs from «s» in ys select s', 'already has'],
    ['from s in xs join t in ys on s equals t into «s» select s', 'already has'],
  ])('%j', expectError);

  test.each([
    'from s in xs group s by s.a into g select g.sum(s => s.a)',
    'from s in xs group s by s.a into g select g.select((s, i) => s.a + i)',
    'from s in xs group s by s.a into g select g.select(({ s }) => s)',
    'from s in xs group s by s.a into g select g.select(function (s) { return s })',
    'from s in xs group s by s.a into g select (() => { const a = 1, s = 2; return s })()',
    'from s in xs group s by s.a into g select { s: g.s }',
    'from s in xs group s by s.a into g from s in g select s',
    'from s in xs group s by s.a into g select (from s in g select s.a)',
    'from s in xs select s.a into s select s',
    'const s = 1; from s in xs select s into r select r + s',
    'function f(s: number) { return from s in xs select s into r select s }',
    'from s in xs select (from s in s.ys select s into r select s)',
    'from s in xs select (from a in as_ join b in s.bs on a + s equals b + s select b)',
    'from s in xs join t in ys on s.any(t => t) equals t.any(s => s) select s',
    'from s in xs join t in ys on s.a === 1 equals t.b select s',
    'from movies in movies join students in students on movies.a equals students.b select 1',
  ])('%j is sound', source => expect(translate(source).errors).toEqual([]));
});

describe('limits', () => {
  const nested = (depth: number) => `${'from x in xs select '.repeat(depth)}x`;

  test('queries nest 100 deep, and no deeper', () => {
    expect(translate(nested(100)).errors).toEqual([]);
    expect(translate(nested(101)).errors).toMatchObject([
      { message: expect.stringContaining('limit is 100 levels') },
    ]);
  });

  test.each([
    ['queries', nested(40_000)],
    ['sources', `${'from x in '.repeat(40_000)}xs`],
    ['brackets', `from x in xs select ${'('.repeat(40_000)}x${')'.repeat(40_000)}`],
    ['templates', `from x in xs select ${'`${'.repeat(40_000)}x${'}`'.repeat(40_000)}`],
  ])('absurdly nested %s are refused', (_, source) => {
    expect(translate(source)).toMatchObject({
      code: source,
      errors: [{ message: expect.stringContaining('nested too deeply') }],
    });
  });

  test('deep brackets outside a query are none of its business', () => {
    const source = `${'['.repeat(40_000)}from x in xs select 1${']'.repeat(40_000)}`;
    expect(translate(source).errors).toEqual([]);
  });

  test('a translation that would be huge is refused', () => {
    const lets = Array.from({ length: 20_000 }, (_, i) => `let variable${i} = 1`);
    const { errors } = translate(`from x in xs ${lets.join(' ')} select x`);
    expect(errors).toMatchObject([{ message: expect.stringContaining('too large') }]);
  });
});

test.each([
  'const s = {}; f(from s in xs select s.a, s.b)',
  'xs.map(s => f(from s in xs select s.a, s.b))',
  'from s in xs select f(from t in ys select t.a, s.b)',
])('an outer variable may follow a query and a comma: %s', source => {
  expect(translate(source).errors).toEqual([]);
});
