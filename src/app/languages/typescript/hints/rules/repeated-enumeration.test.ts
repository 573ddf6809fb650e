import { expect, test } from 'vitest';
import { expectSameOutput, hintsOf, outputOf } from '../testing/hints-of.ts';

const { hints, fixed, marked, warnings, expectNone } = hintsOf('repeated-enumeration');

const query = 'const q = [3, 1, 2].where(n => n > 1);\n';
const naturals = 'function* naturals() { for (let n = 0; ; n++) yield n; }\n';

const sampleUses = [
  'q.count().dump(); q.sum().dump();',
  'dump([...q]); for (const n of q) dump(n);',
  'const [a] = q; dump([a, new Set(q).size]);',
  'dump(Array.from(q)); dump([1].except(q).count());',
  'const doubled = q.select(n => n * 2); dump(doubled.sum()); dump(q.sum());',
  'for (const n of [1, 2]) dump(q.contains(n));',
  '[1, 2].where(n => q.contains(n)).dump();',
  '[1, 2].map(n => q.contains(n)).dump();',
  'dump(from a in [1, 2] from b in q select a * b);',
  'if (q.any()) dump(q.first());',
  'const all: number[] = []; for (const n of q) all.push(n); dump([all, q.sum()]);',
];

const cases = [
  ...sampleUses.map(uses => [query + uses, query.replace(';', '.toList();') + uses]),
  ...[
    'dump(q.reverse().toArray()); dump(q.first());',
    'dump(q.index()); dump(q.first());',
    'dump([q.sum(), q.max(), Array.isArray(q)]);',
  ].map(uses => [query + uses, query.replace(';', '.toList().asEnumerable();') + uses]),
  [
    'const q = from n in [1, 2] where n > 1 select n;\ndump([q.sum(), q.max()]);',
    'const q = (from n in [1, 2] where n > 1 select n).toList();\ndump([q.sum(), q.max()]);',
  ],
  [
    'const q = fromAsync([1]).select(n => n); dump([await q.sumAsync(), await q.maxAsync()]);',
    'const q = fromAsync(await fromAsync([1]).select(n => n).toListAsync()); dump([await q.sumAsync(), await q.maxAsync()]);',
  ],
  [
    `${naturals}const q = from(naturals).take(3); dump([q.first(), q.last()]);`,
    `${naturals}const q = from(naturals).take(3).toList(); dump([q.first(), q.last()]);`,
  ],
];

test.each(cases)('%s', (before, after) => expect(fixed(before)).toEqual([after]));

test('the fixes keep the output', () => expectSameOutput(cases));

test.each([
  'let calls = 0; const q = [1].where(() => ++calls); q.dump(); q.dump(); dump(calls);',
  'const log = (n: number) => console.log(n); const q = [1].select(log); q.dump(); q.dump();',
  'const q = [1].select(() => Math.random()); q.dump(); q.dump();',
  'const q = [1, 2].shuffle(); q.dump(); q.dump();',
  'const q = ["1", "{"].select(text => JSON.parse(text)); q.first(); q.first();',
])('the fix warns of another result in %s', source => expect(warnings(source)).toEqual([true]));

test.each([
  'function grow(list: number[]) { list.push(2); } BETWEEN grow(xs);',
  'const grow = () => xs.push(2); BETWEEN grow();',
  'const alias = xs; BETWEEN alias.length = 0;',
  'BETWEEN Object.assign(xs, [5]);',
  'BETWEEN [xs[0]] = [5];',
  'BETWEEN Array.prototype.push.call(xs, 2);',
  'BETWEEN [xs].forEach(list => list.pop());',
])('no hint if the source is changed by %s', code => {
  const uses = 'const q = xs.where(n => n); q.dump();';
  expectNone(`const xs = [1]; ${code.replace('BETWEEN', uses)} q.dump();`);
});

test('marks the variable, and says where it runs', () => {
  const said = (uses: string) => hints(query + uses)[0].message;
  expect(marked(`${query}q.dump();\nq`)).toEqual(['q']);
  expect(said('q.dump();\nq')).toContain('on line 2 and again on line 3');
  expect(said('q.sum() / q.count()')).toContain('twice on line 2');
  expect(said('while (Math.random())\nq.dump();')).toContain('every time that line 3 does');
});

test('drawing a chart runs the query too', () => {
  expect(marked(`${query}q.chart({ x: n => n, y: n => n }); q.dump();`)).toEqual(['q']);
});

test('a query that is built on and run twice gets the hint, and its base does not', () => {
  expect(marked(`${query}const more = q.select(n => n); more.dump(); more.dump();`)).toEqual([
    'more',
  ]);
});

test('the fix allows a second reading of an iterator', async () => {
  const source = 'const q = from([1, 2].values()); q.count().dump(); q.sum().dump();';
  expect(hints(source)[0].message).toContain('only once');
  expect(await outputOf(fixed(source)[0])).toEqual([{ dump: 2 }, { dump: 3 }]);
});

test.each([
  ['an iterator may be endless', `${naturals}const q = from(naturals()); q.first(); q.first();`],
  ['the order is built on', 'const q = [1].orderBy(n => n); q.dump(); q.thenBy(n => n).dump();'],
  [
    'nothing can be awaited',
    'function f() { const q = fromAsync([1]).select(n => n); q.dump(); q.dump(); }',
  ],
])('there is no fix if %s', (_, source) => expect(fixed(source)).toEqual([]));

test.each([
  `${query}q.dump();`,
  `${query}q.tryGetNonEnumeratedCount(); q.dump();`,
  `${query}q.select(n => n); q.dump();`,
  `${query}for (const n of q) dump(n);`,
  `${query}if (Math.random()) q.dump(); else q.count();`,
  `${query}Math.random() ? q.sum() : q.count();`,
  `${query}switch (Math.random()) { case 0: q.sum(); break; default: q.count(); }`,
  `function f() { ${query}if (Math.random()) return q.sum(); return q.count(); }`,
  `${query}bench({ any: () => q.any(), count: () => q.count() });`,
  `for (const n of [1, 2]) { ${query}q.dump(); }`,
  'const q = [1].where(n => n).toList(); q.dump(); q.dump();',
  'const q = [1].toLookup(n => n); q.dump(); q.dump();',
  'const q = [1].toLookup(n => n).get(1); q.dump(); q.dump();',
  'const q = [[1].where(n => n)].first(); q.dump(); q.dump();',
  'const q = from(movies); q.dump(); q.dump();',
  'const q = Enumerable.range(1, 5).skip(1); q.dump(); q.dump();',
  'const q = Enumerable.range(1, 1e9).where(n => n % 2); q.first(); q.take(3).dump();',
  'const q = Enumerable.infiniteSequence(1, 1).where(n => n % 2); q.first(); q.dump();',
  `${naturals}const q = from(naturals).where(n => n % 2); q.first(); q.take(3).dump();`,
  `${naturals}const q = [1].selectMany(naturals); q.first(); q.take(3).dump();`,
  'const xs = [1]; const q = xs.where(n => n); q.dump(); xs.push(2); q.dump();',
  'let min = 1; const test = (n: number) => n > min; const q = [1].where(test); q.dump(); min--; q.dump();',
  'const q = movies.where(m => m.rating); q.dump(); for (const m of movies) m.rating = 0; q.dump();',
  'class Box { items = [1]; put(n: number) { this.items.push(n); } } const box = new Box(); const q = box.items.where(n => n); q.dump(); box.put(2); q.dump();',
  'const inner = [1]; const outer: number[][] = []; outer.push(inner); const q = outer.select(xs => xs.length); q.dump(); inner.push(2); q.dump();',
  'const q = [1].select(n => ({ n })); for (const row of q) row.n++; q.dump();',
  'const q = [1].where(n => n > least); const least = 0; q.dump(); q.dump();',
  'let q = [1].where(n => n); q.dump(); q = q.skip(1); q.dump();',
  'let q = [1].where(n => n); q.dump(); [q] = [from([2])]; q.dump();',
  'const q = movies.asQueryable().where(m => m.rating > 4); q.count(); q.dump();',
  'class Q { where(f: () => 1) { return this; } count() {} } const q = new Q().where(() => 1); q.count(); q.count();',
])('no hint for %s', expectNone);

test('each of forty queries that double the one before gets its hint', () => {
  const lines = Array.from({ length: 40 }, (_, n) => `const q${n + 1} = q${n}.zip(q${n}, a => a);`);
  expect(hints(`const q0 = [1].where(n => n);${lines.join('')} q40.dump();`)).toHaveLength(40);
});

test('queries that are defined by each other end the search', () => {
  expect(hints('var a = from(b), b = from(a), c = from(c); a.dump();')).toEqual([]);
});
