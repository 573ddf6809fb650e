import { describe, expect, test } from 'vitest';
import { toSourceOffset, translate } from './index.ts';

function code(source: string) {
  const { code, errors } = translate(source);
  expect(errors).toEqual([]);
  return code;
}

describe('the rules of the C# standard', () => {
  test.each([
    ['from x in xs select x', 'xs.select(x => x)'],
    [
      'from x in xs select function (): void { x.n++; }',
      'xs.select(x => function (): void { x.n++; })',
    ],
    ['from x in xs where x > 1 select x', 'xs.where(x => x > 1)'],
    [
      'from x in xs where a where b select f(x)',
      'xs.where(x => a).where(x => b).select(x => f(x))',
    ],
    ['from x in xs from y in x.ys select x + y', 'xs.selectMany(x => x.ys, (x, y) => x + y)'],
    [
      'from x in xs from y in ys where y select x',
      'xs.selectMany(x => ys, (x, y) => ({ x, y })).where(({ x, y }) => y).select(({ x, y }) => x)',
    ],
    [
      'from x in xs let y = f(x) let z = y select z',
      'xs.select(x => ({ x, y: f(x) })).select(({ x, y }) => ({ x, y, z: y })).select(({ x, y, z }) => z)',
    ],
    [
      'from x in xs join y in ys on x.a equals y.b select y',
      'xs.join(ys, x => x.a, y => y.b, (x, y) => y)',
    ],
    [
      'from x in xs join y in ys on x equals y into g select g',
      'xs.groupJoin(ys, x => x, y => y, (x, g) => g)',
    ],
    [
      'from x in xs join y in ys on x equals y into g from y in g select y',
      'xs.groupJoin(ys, x => x, y => y, (x, g) => ({ x, g })).selectMany(({ x, g }) => g, ({ x, g }, y) => y)',
    ],
    [
      'from x in xs orderby x.a descending, x.b ascending, x.c descending select x',
      'xs.orderByDescending(x => x.a).thenBy(x => x.b).thenByDescending(x => x.c)',
    ],
    ['from x in xs group x by x.k', 'xs.groupBy(x => x.k)'],
    ['from x in xs group x.v by x.k', 'xs.groupBy(x => x.k, x => x.v)'],
    ['from x in xs group x by x.k into g select g', 'xs.groupBy(x => x.k).select(g => g)'],
    ['from x in xs select x.a into x where x select x', 'xs.select(x => x.a).where(x => x)'],
    ['from Band b in xs select b.name', 'xs.cast(Band).select(b => b.name)'],
    [
      'from s: string in xs from Intl.Locale l in ys select l',
      "xs.cast('string').selectMany(s => ys.cast(Intl.Locale), (s, l) => l)",
    ],
    [
      'from x in xs join number n in ys on x equals n select n',
      "xs.join(ys.cast('number'), x => x, n => n, (x, n) => n)",
    ],
  ])('%s', (source, expected) => expect(code(source)).toBe(expected));
});

describe('object literals', () => {
  test.each([
    ['{ x, x.a, b: 1, ...x }', '({ x, a: x.a, b: 1, ...x })'],
    [
      '{ x?.a.b, x.c().d, x.e[0]!.f!, this.g }',
      '({ b: x?.a.b, d: x.c().d, f: x.e[0]!.f!, g: this.g })',
    ],
    ['new { x.a, Name = x.b }', '({ a: x.a, Name: x.b })'],
    ['{ Name = x.b }', '({ Name: x.b })'],
    [
      '[{ x.a }, f(new { x.b }), x ? { x.c } : { x.d }]',
      '[{ a: x.a }, f({ b: x.b }), x ? { c: x.c } : { d: x.d }]',
    ],
    ['{ a: { x.b }, m: new Map<string, A.B>() }', '({ a: { b: x.b }, m: new Map<string, A.B>() })'],
    ['x.map(y => ({ y.a }))', 'x.map(y => ({ a: y.a }))'],
    ['x.map(y => new { y.a })', 'x.map(y => ({ a: y.a }))'],
    ['y => new { y.a }.a', 'y => ({ a: y.a }).a'],
    ['() => { x.a }', '() => { x.a }'],
    ['f(({ a = 1 }) => { if (a) { x.b } })', 'f(({ a = 1 }) => { if (a) { x.b } })'],
  ])('select %s', (value, expected) => {
    expect(code(`from x in xs select ${value}`)).toBe(`xs.select(x => ${expected})`);
  });
});

describe('a query ends where an expression would', () => {
  const query = 'from x in xs select x.a';
  test.each([
    'f(§, 2)',
    '[§, §]',
    '[...§]',
    '({ a: §, b: § })',
    '`${§} and ${§}`',
    'const f = () => §;',
    'c ? § : §',
    '(§).count()',
    'const a = §, b = 2',
    'const a = §\nlet b = 2',
    '§\n§',
    '§\n++n',
    '§\n!done',
    '§\nselect(1)',
    '§\ninto = 2',
    '§\ngroup.dump()',
    '§ // the end',
    'if (a) §\nelse §',
    'for (const y of §) {}',
    'function f() { return § }',
    'switch (1) { case §: break }',
    'export default §',
    'const r = /["`(]/; a! / 2 + (§) / 3',
    'if (a) /"/.test(§)',
  ])('%j', template => {
    expect(code(template.replaceAll('§', query))).toBe(
      template.replaceAll('§', 'xs.select(x => x.a)'),
    );
  });

  test.each([
    'f<A, B>(x)',
    'new Map<string, Set<number>>()',
    'x as Record<string, number>',
    'x as const',
    'x as () => void',
    'x as keyof typeof y',
    'x ? a : b ? c : d',
    'x.select.group.by(x.where)',
    'x\n  .where(y => y)\n  .first()',
    'x.\n  select(y => y)',
    'x\n  + 1',
    'x! / 2',
    'x >= 1 && x >>> 2 < 3',
    '"a" in x',
    '/select"/.test(x)',
    'tag`a ${x} select`',
    '"select" /* where */ + x',
    'function (y: number): number { return y }',
    'async (y: number): Promise<number> => await y',
    '<T,>(y: T) => y',
    'x > from',
    'group.key + on + by',
  ])('and takes all of %j', value => {
    expect(code(`from x in xs orderby ${value}, x select ${value};`)).toBe(
      `xs.orderBy(x => ${value}).thenBy(x => x).select(x => ${value});`,
    );
  });

  test('a comparison is not a list of type arguments', () => {
    expect(code('from x in xs where x < a select x > (b)')).toBe(
      'xs.where(x => x < a).select(x => x > (b))',
    );
    expect(code('from x in xs orderby x < a, x > b select x')).toBe(
      'xs.orderBy(x => x < a).thenBy(x => x > b)',
    );
  });
});

test.each([
  ['from x in a ?? b select 1', '(a ?? b).select(x => 1)'],
  ['from x in await a select 1', '(await a).select(x => 1)'],
  ['from x in a?.b select 1', '(a?.b).select(x => 1)'],
  ['return from x in\n  xs select 1', 'return (\n  xs).select(x => 1)'],
  ['a = 1\nfrom x in [1] select 1', 'a = 1\n;[1].select(x => 1)'],
  ['if (a)\nfrom x in [1] select 1', 'if (a)\n[1].select(x => 1)'],
  ['from a in from b in bs select b.c select a.d', '(bs.select(b => b.c)).select(a => a.d)'],
  ['from a in as_ select from b in a select b.c', 'as_.select(a => a.select(b => b.c))'],
  [
    'from group in gs group group by group.k into on select on.key',
    'gs.groupBy(group => group.k).select(on => on.key)',
  ],
  [
    'from x in xs // all\n  where x // some\n  select x.a',
    'xs // all\n  .where(x => x) // some\n  .select(x => x.a)',
  ],
  ['from x in xs\r\n  select x.a\r\nf()', 'xs.select(x => x.a)\r\nf()'],
  ['from größe in xs select größe.a', 'xs.select(größe => größe.a)'],
])('%j keeps its meaning', (source, expected) => expect(code(source)).toBe(expected));

test.each([
  'from(xs).select(x => x)',
  "import from from 'from x in xs select x'",
  'const a = from\nx in y',
  'from as string in y',
  'for (const from of of) from in to',
  'for (from in xs) select(from)',
  'a.from\nx in y',
  '// from x in xs select x\n/* from x in xs select x */',
  '`from x in xs ${1} from x in xs select x`',
  'a = /from x in xs select x/',
  'class A { from: string; select = 1; group() {} }',
  'from [k, v] in map',
])('%j is TypeScript, and stays as it is', source => expect(code(source)).toBe(source));

describe('await', () => {
  test.each([
    ['from x in xs where await f(x) select x', 'fromAsync(xs).where(async x => await f(x))'],
    [
      'from x in fromAsync(xs) let y = g(await x) select y',
      'fromAsync(xs).select(async x => ({ x, y: g(await x) })).select(({ x, y }) => y)',
    ],
    ['from x in xs select f(async y => await y)', 'xs.select(x => f(async y => await y))'],
    [
      'from x in xs select f(async y => y, await x)',
      'fromAsync(xs).select(async x => f(async y => y, await x))',
    ],
    [
      'from x in xs select (from y in x select await y)',
      'xs.select(x => (fromAsync(x).select(async y => await y)))',
    ],
    [
      'from x in xs select (from y in await x select 1)',
      'fromAsync(xs).select(async x => ((await x).select(y => 1)))',
    ],
    [
      'from x in xs join y in await ys on x equals y select y',
      'xs.join(await ys, x => x, y => y, (x, y) => y)',
    ],
  ])('%s', (source, expected) => expect(code(source)).toBe(expected));
});

describe('positions', () => {
  const source =
    'const q = from s in xs\n  where s.ok\n  orderby s.a, s.b descending\n  select { s.c };\nq.go()';
  const translation = translate(source);

  test.each([
    ['xs', 'xs'],
    ['.where(', 'where'],
    ['s => s.ok', 'where'],
    ['ok', 'ok'],
    ['thenBy', 's.b'],
    ['c: ', 's.c'],
    ['go', 'go'],
  ])('generated %j leads to %j', (generated, written) => {
    expect(toSourceOffset(translation, translation.code.indexOf(generated))).toBe(
      source.indexOf(written),
    );
  });

  test('each call has its name and its clause', () => {
    expect(
      translation.calls.map(({ name, generated, start, end }) => [
        translation.code.slice(generated, generated + name.length),
        source.slice(start, end),
      ]),
    ).toEqual([
      ['where', 'where s.ok'],
      ['orderBy', 'orderby s.a'],
      ['thenByDescending', 's.b descending'],
      ['select', 'select { s.c }'],
    ]);
  });

  test('keywords are told from names', () => {
    const text = 'from group in x.select group group by where; select(1)';
    expect(translate(text).keywords.map(({ start }) => start)).toEqual([0, 11, 23, 35]);
  });
});
