// Random data, and random queries as text, which are valid both in memory and in the database.
import fc from 'fast-check';

const orNull = <T>(value: fc.Arbitrary<T>) => fc.option(value, { freq: 4 });
const words = ['', 'a', 'A', 'ab', 'aB', 'a%', '%', 'a_b', '_', "o'k", ' a ', 'É', 'é'];
const dates = ['2023-01-31T23:30:00.123Z', '2024-02-29T00:15:59.999Z', '1999-12-31T12:00:00Z'];

const row = fc.record(
  {
    i: fc.integer({ min: -3, max: 4 }),
    // Quarters add up exactly in any order.
    r: fc.integer({ min: -10, max: 10 }).map(n => n / 4),
    n: orNull(fc.integer({ min: -1, max: 2 })),
    s: fc.constantFrom(...words),
    t: orNull(fc.constantFrom(...words.slice(0, 4))),
    b: fc.boolean(),
    d: fc.constantFrom(...dates).map(text => new Date(text)),
  },
  { noNullPrototype: true },
);

export const tables = fc
  .array(row, { minLength: 1, maxLength: 7 })
  .map(rows => rows.map((fields, at) => ({ id: at + 1, ...fields })));

export const variables = {
  two: 2,
  word: 'a%',
  nothing: null,
  day: new Date(dates[1]),
  numbers: [1, -2, null],
  words: ['a', '%', ''],
  many: Array.from({ length: 60 }, (_, at) => at * 2),
};

/** Each `#name` stands for a random one of that rule's forms; `$` is the row in scope. */
const grammar: Record<string, [simple: string[], nested: string[]]> = {
  int: [
    [
      '$.i',
      '$.id',
      '1',
      '-2',
      '0',
      'two',
      '$.s.length',
      '($.n ?? 7)',
      '$.d.getMonth()',
      '$.d.getUTCDay()',
      '$.d.getHours()',
    ],
    [
      '(#int + #int)',
      '(#int - #int)',
      '(#int * #int)',
      '(#int % 3)',
      '(#bool ? #int : #int)',
      '#text.indexOf(#text)',
      '#rows.count(y => @bool)',
      'Math.abs(#int)',
      '($.n + #int)',
      '($.n || #int)',
      '($.t?.length ?? -1)',
      '(#rows.orderBy(y => y.id).firstOrDefault()?.i ?? 9)',
      '#rows.select(y => y.n).distinct().count()',
      '(-(#int))',
    ],
  ],
  number: [
    ['$.r', '$.i', '0.5'],
    [
      '#int',
      '(#number / 4)',
      '(#number * #int)',
      '(#number % 2)',
      'Math.round(#number)',
      'Math.floor(#number)',
      'Math.trunc(#number)',
      'Math.max(#number, #number)',
      '#rows.sum(y => @number)',
      '#rows.sum(y => $.r)',
      '(#number - #number)',
      '#rows.select(y => y.r).defaultIfEmpty(0).max()',
    ],
  ],
  text: [
    ['$.s', "'a'", "'%'", "'_'", "''", 'word', "($.t ?? 'none')"],
    [
      '(#text + #text)',
      '`${#number}:${$.t}${#bool}`',
      '#text.toUpperCase()',
      '#text.toLowerCase()',
      '#text.trim()',
      '#text.slice(#int)',
      '#text.slice(#int, #int)',
      '#text.substring(#int, #int)',
      '#text.charAt(#int)',
      "(#text.at(#int) ?? '?')",
      '($.t || #text)',
      '(#bool ? #text : #text)',
      "#text.replaceAll('a', '_')",
      "#text.replace('a', #text)",
      '#text.padStart(#int, #text)',
      '(#number).toFixed(1)',
      '(#text + $.n)',
      '$.d.toISOString()',
    ],
  ],
  bool: [
    [
      '$.b',
      '($.n === null)',
      '($.n != undefined)',
      '($.n === nothing)',
      '($.t !== $.s)',
      '($.d < day)',
      '($.d.getTime() === day.getTime())',
      '!$.t',
      'numbers.includes($.n)',
    ],
    [
      '(#number < #number)',
      '(#number >= #number)',
      '(#int === #int)',
      '($.n !== #int)',
      '($.n < #int)',
      '(#int <= $.n)',
      '(#text === #text)',
      '(#text < #text)',
      '#text.includes(#text)',
      '#text.startsWith(#text)',
      '#text.endsWith(#text)',
      '(#bool && #bool)',
      '(#bool || #bool)',
      '!(#bool)',
      '(#bool === #bool)',
      '!($.t?.includes(#text))',
      '!!($.n && #text)',
      'words.includes(#text)',
      'many.includes(#int)',
      'words.some(w => $.s.endsWith(w))',
      '#rows.any(y => @bool)',
      '#rows.all(y => @bool)',
      '#rows.select(y => y.n).contains($.n)',
      '#rows.select(y => y.n).contains(#int)',
    ],
  ],
  /** Text is left out: the database sorts it in its own way. */
  sortKey: [
    ['$.n', '$.d', '$.b', '$.i'],
    ['#number', '#bool'],
  ],
  key: [
    ['$.n', '$.t', '$.b', '$.d', '$.i'],
    ['#int', '#text', '#bool', '({ a: $.n, b: #bool })', '[$.t, #int]'],
  ],
  rows: [
    ['ys', 'ys.where(z => z.n === $.n)', 'ys.where(z => z.i > $.i)'],
    ['ys.where(z => z.id !== $.id).orderBy(z => z.i).thenBy(z => z.id).take(2)'],
  ],
};

/** Steps from rows to rows, with unique ids. Those that pick by position sort first. */
const allSteps = [
  '.where(x => #bool)',
  '.where(x => #bool)',
  '.select(x => ({ ...x, i: #int, s: #text, b: #bool }))',
  '#SORT',
  '#SORT.take(3)',
  '#SORT.skip(1)',
  '#SORT.skip(1).take(4).skip(1)',
  '#SORT.reverse()',
  '#SORT.takeLast(3)',
  '#SORT.distinctBy(x => #key)',
  '#SORT.exceptBy(ys.select(x => x.n), x => x.n)',
  '#SORT.unionBy(ys.select(x => ({ ...x, id: -x.id }))#SORT, x => x.n).distinctBy(x => x.id)',
  '.distinct()',
  '.except(xs.where(x => #bool))',
  '.intersect(xs.where(x => #bool))',
  '.union(ys.select(x => ({ ...x, id: -x.id }))).where(x => x.id > -3)#SORT.distinctBy(x => x.id)',
  '.join(OTHER, x => x.n, y => y.n, (x, y) => ({ ...x, id: x.id * 10 + y.id, r: y.r }))',
  '.leftJoin(OTHER, x => x.i, y => y.i, (x, y) => ({ ...x, id: x.id * 10 + (y?.id ?? 0), s: y?.s ?? "-" }))',
  '.selectMany(x => #rows, (x, y) => ({ ...y, id: x.id * 10 + y.id }))',
  '.selectMany(x => #rows.defaultIfEmpty(), (x, y) => ({ ...x, id: x.id * 10 + (y ? y.id : 0) }))',
  '.groupBy(x => #key).where(g => g.count() > 1).selectMany(g => g)',
  '.groupBy(x => #key).select(g => g.maxBy(x => x.id))',
];

/** Endings whose result is in no certain order. */
const unordered = [
  '',
  '.select(x => #key)',
  '.select(x => [#number, #text, #bool])',
  '.select(x => #key).distinct()',
  '.select(x => x.n).union(ys.select(x => #int))',
  '.select(x => x.t).concat(ys.select(x => #text).except(words))',
  '.countBy(x => #key)',
  '.groupBy(x => #key).select(g => [g.key, g.count(), g.count(x => #bool), g.sum(x => x.n), g.min(x => x.n), g.average(x => #number), g.any(x => #bool), g.all(x => #bool)])',
  '.groupBy(x => #key, x => x.n).select(g => [g.key, g.distinct().count(), g.distinct().sum(), g.contains(1)])',
  '.groupBy(x => #key).select(g => [g.key, g.count(x => x.r > g.average(y => y.r)), ys.count(y => y.id <= g.count())])',
  '.groupBy(x => x.i).orderBy(g => g.key).take(3).where(g => g.sum(x => #number) >= 0).select(g => [g.key, g.max(x => x.d)])',
  '.groupBy(x => #key).groupBy(g => g.count()).select(h => [h.key, h.sum(g => g.sum(x => x.i))])',
  '.leftJoin(ys.groupBy(y => y.n), x => x.n, g => g.key, (x, g) => [x.id, g?.key, g?.count() ?? -1])',
  '.leftJoin(OTHER, x => ({ a: x.n, b: x.b }), y => ({ a: y.n, b: y.b }))',
  '.leftJoin(ys.select(y => ({ n: y.n, one: 1, k: y.n ?? 5 })), x => x.n, y => y.n, (x, y) => [x.id, y, y?.k, y === undefined])',
  '.rightJoin(OTHER, x => x.n, y => y.n, (x, y) => [x?.id, y.id])',
  '.fullJoin(OTHER, x => x.n, y => y.n, (x, y) => [x?.id, y?.id])',
  '.groupJoin(OTHER, x => x.n, y => y.n, (x, g) => ({ x, g })).selectMany(p => p.g.defaultIfEmpty(), (p, y) => [p.x.id, y?.s])',
  '.groupJoin(OTHER, x => x.t, y => y.t, (x, g) => [x.id, g.count(), g.orderBy(y => y.id).select(y => [y.d, y.r, y.b])])',
  '.select(x => [x.id, #rows.orderBy(y => y.id).lastOrDefault(), #rows.orderBy(y => y.id).select(y => y.t).toArray().join("|")])',
  '.defaultIfEmpty()',
];

const ordered = [
  '#SORT',
  '#SORT.select(x => #key).distinct()',
  '#SORT.orderBy(x => #sortKey)',
  '#SORT.take(4).where(x => #bool).select(x => x.id)',
  '#SORT.groupBy(x => #key)',
  '#SORT.groupBy(x => #key, x => #text).take(2)',
  '#SORT.select(x => x.n).union(ys#SORT.select(x => x.i))',
  '#SORT.select(x => x.i).except(numbers)',
  '#SORT.join(ys#SORT, x => x.b, y => y.b, (x, y) => [x.id, y.id])',
  ...['first', 'last', 'single'].flatMap(name => [
    `#SORT.${name}()`,
    `#SORT.${name}(x => #bool)`,
    `#SORT.${name}OrDefault(x => #bool, 0)`,
  ]),
  ...['elementAt(2)', 'elementAtOrDefault(1)', 'minBy(x => #sortKey)', 'maxBy(x => #sortKey)'].map(
    call => `#SORT.${call}`,
  ),
  ...['count', 'any', 'all'].map(name => `.${name}(x => #bool)`),
  ...['sum', 'average', 'min', 'max'].flatMap(name => [
    `.${name}(x => #number)`,
    `.${name}(x => x.n)`,
  ]),
  '.count()',
  '.select(x => x.t).distinct().count()',
  '.select(x => x.n).contains(null)',
];

const sorts = [
  '.orderBy(x => x.id)',
  '.orderByDescending(x => x.id)',
  '.orderBy(x => #sortKey).thenByDescending(x => x.id)',
  '.orderByDescending(x => #sortKey).thenBy(x => #sortKey).thenBy(x => x.id)',
];
const others = [
  'ys',
  'ys.where(y => y.b)',
  'ys.orderBy(y => y.id).take(3)',
  'ys.distinct()',
  'ys.join(xs, y => y.id, x => x.id, (y, x) => ({ ...y, r: x.r }))',
];

type Pick = <T>(options: readonly T[]) => T;

/** `@name` is a rule about the row `y` of a subquery. */
function expand(template: string, pick: Pick, depth: number, row = 'x'): string {
  return template.replace(/[#@](\w+)|OTHER|\$(?=\.)/g, (match, rule: string) => {
    if (match === '$') return row;
    if (match === 'OTHER') return pick(others);
    if (rule === 'SORT') return expand(pick(sorts), pick, 1);
    const [simple, nested] = grammar[rule];
    const isInner = match.startsWith('@');
    const forms = depth > 0 ? pick([simple, nested, nested]) : simple;
    // A subquery inside another would hide the row that it is about.
    const form = pick(
      isInner || row === 'y' ? forms.filter(other => !other.includes('#rows')) : forms,
    );
    return expand(form, pick, depth - 1, isInner ? 'y' : row);
  });
}

export const queries = fc.noBias(fc.infiniteStream(fc.nat())).map(numbers => {
  const pick: Pick = options => options[numbers.next().value % options.length];
  const steps = Array.from({ length: pick([0, 1, 1, 2, 3]) }, () => pick(allSteps));
  const isOrdered = pick([true, false]);
  const template = `xs${steps.join('')}${pick(isOrdered ? ordered : unordered)}`;
  return { code: expand(template, pick, pick([1, 2, 3])), isOrdered };
});
