import { expect, test } from 'vitest';
import { runSnippet } from '../../../testing/run-snippet.ts';
import { readFile } from '../../../files/read/read-file.ts';
import { checkCases } from './testing/check-cases.ts';
import { runParallel } from './testing/run-parallel.ts';

const select = (callback: string) =>
  `return range(1, 3).asParallel().asOrdered().select(${callback}).toArrayAsync();`;

checkCases('what a callback may use', {
  'helpers that call each other': [
    `function isEven(n) { return n === 0 || isOdd(n - 1); }
     const isOdd = n => n !== 0 && isEven(n - 1);
     ${select('n => isEven(n)')}`,
    [false, true, false],
  ],
  'two closures of one function': [
    `const adder = k => n => n + k, tools = { one: adder(1), more: [adder(10)] };
     ${select('n => tools.more[0](tools.one(n))')}`,
    [12, 13, 14],
  ],
  'variables of its own, which it may change': [
    select(
      'n => { let sum = 0; const seen = []; range(1, n).forEach(k => { sum += k; seen.push(k); }); return sum + seen.length; }',
    ),
    [2, 5, 9],
  ],
  'built-in functions': [
    `const { abs } = Math, sequence = from, same = StringComparer.ordinalIgnoreCase;
     return ['-1', '4'].asParallel().asOrdered().select(Number).where(Boolean)
       .select(n => abs(n) + sequence(['a', 'A']).distinct(same).count()).toArrayAsync();`,
    [2, 5],
  ],
  'the bundled data, as the snippet has left it': [
    `movies.length = 1; movies[0].name = 'Mine'; products[0].price = 7; globalThis.extra = '!';
     ${select('n => movies.single().name + n * products[0].price + extra')}`,
    ['Mine7!', 'Mine14!', 'Mine21!'],
  ],
  "the engine's collections": [
    `const words = ['a', 'bb', 'cc'], byLength = words.toLookup(w => ({ length: w.length }));
     const counts = words.countBy(w => w.length).toArray(), set = new HashSet([[1], [3]]);
     const names = new Dictionary([[{ n: 2 }, 'two']]);
     ${select('n => [byLength.get({ length: n }).count(), counts[n - 1]?.value, set.has([n]), names.get({ n })]')}`,
    [
      [1, 1, true, undefined],
      [2, 2, false, 'two'],
      [0, undefined, true, undefined],
    ],
  ],
  'this, in an arrow function': [
    `const box = { factor: 2, run: function () { ${select('n => n * this.factor')} } }; return box.run();`,
    [2, 4, 6],
  ],
  'elements and captured objects come back as themselves': [
    `const [, second] = singers, tag = {};
     const rows = await singers.asParallel().where(s => s === second).select(s => ({ s, tag })).toArrayAsync();
     const found = await orders.asParallel().asOrdered().selectMany(o => o.lines).lastAsync();
     return [rows.length, rows[0].s === second, rows[0].tag === tag, found === orders.at(-1).lines.at(-1)];`,
    [1, true, true, true],
  ],
  'a copy may be changed': [
    `const base = { list: [3, 1] };
     return range(1, 2).asParallel().asOrdered().select(n => ({ list: [...base.list, n] }))
       .select(made => made.list.sort()).toArrayAsync();`,
    [
      [1, 1, 3],
      [1, 2, 3],
    ],
  ],
});

const change = (setup: string, statement: string, name: string, at = ''): [string, string] => [
  `${setup}; await range(0, 500).asParallel().forAllAsync(n => { if (n === 321) { ${statement} } });`,
  `InvalidOperationError: A parallel query cannot change the captured variable "${name}"${at && `, at ${at}`}.`,
];

checkCases('a change to what a callback captures', {
  push: change('const results = []', 'results.push(n)', 'results'),
  'through an alias': change('const a = { n: 0 }', 'const b = a; b.n++', 'a', 'a.n'),
  nested: change('const a = { b: [{ c: [2, 1] }] }', 'a.b[0].c.sort()', 'a', 'a.b[0].c'),
  'in a helper': change('const log = [], note = n => log.push(n)', 'note(n)', 'log'),
  'as an argument': change('const a = {}, set = o => { o.x = 1; }', 'set(a)', 'a', 'a.x'),
  'inside a try': change('const a = { x: 1 }', 'try { delete a.x; } catch {}', 'a', 'a.x'),
  'a map': change('const memo = new Map()', 'Map.prototype.set.call(memo, n, n)', 'memo'),
  "a map's value": change(
    `const m = new Map([['k', []]])`,
    `m.get('k').push(1)`,
    'm',
    `m.get('k')`,
  ),
  'a set': change('const seen = new Set([1])', 'seen.clear()', 'seen'),
  'a dictionary': change('const d = new Dictionary([[1, 1]])', 'd.set(1, 2)', 'd'),
  'a date': change('const day = new Date(0)', 'day.setFullYear(2000)', 'day'),
  'a typed array': change('const cells = new Float64Array(400)', 'cells[n] = 1', 'cells'),
  'another view of it': change('const b = new Uint8Array(3)', 'b.subarray(2).fill(1)', 'b'),
  'a global regular expression': change('const re = /\\d/g', 're.test(String(n))', 're'),
  "an array's property": change('const list = [1]', 'list.total = n', 'list'),
  "a function's property": change('function f() {}', 'f.calls = 1', 'f', 'f.calls'),
  'a hidden property': change('const a = {}', 'a[Symbol()] = 1', 'a'),
  'a prototype': change('const a = {}', 'Object.setPrototypeOf(a, null)', 'a'),
  'the bundled data': change('', 'movies[1].rating = 0', 'movies', 'movies[1].rating'),
  'in a timer': change('const late = []', 'setTimeout(() => late.push(n), 5)', 'late'),
  'before a failure': change('const list = []', `list.push(n); throw new Error('x')`, 'list'),
  'an assignment': [
    `let total = 0; const add = n => { total += n; }; ${select('n => add(n)')}`,
    'InvalidOperationError: A parallel query cannot assign to the captured variable "total".',
  ],
  'an element': [
    `await orders.asParallel().forAllAsync(o => { o.lines[0].quantity = 0; });`,
    'InvalidOperationError: A parallel query cannot change an element of its source, at element.lines[0].quantity.',
  ],
  'the global object': [select('n => (globalThis.last = n)'), /cannot use "globalThis"/],
});

const point = 'class Point { x = 1; }';

checkCases('what cannot be copied', {
  'an instance': [
    `${point} const origin = new Point(); ${select('n => origin.x')}`,
    'InvalidOperationError: The captured variable "origin" cannot be sent to a worker, because it is an instance of the class Point.',
  ],
  'one inside an object': [
    `${point} const shape = { corners: [0, new Point()] }; ${select('n => shape.corners')}`,
    /"shape" cannot .* because shape\.corners\[1\] is an instance of the class Point/,
  ],
  'a class': [`${point} ${select('n => new Point().x')}`, /"Point" cannot .* it is a class/],
  'a subclass of a collection': [
    `class Stack extends Array {} const stack = new Stack(); ${select('n => stack.length')}`,
    /"stack" cannot .* the class Stack/,
  ],
  'a getter': [
    `const clock = { get now() { return 1; } }; ${select('n => clock.now')}`,
    /"clock" cannot .* getter or setter "now"/,
  ],
  'a method': [
    `const tools = { twice(n) { return 2 * n; } }; ${select('n => tools.twice(n)')}`,
    /"tools" cannot .* tools\.twice is a method/,
  ],
  'a bound callback': [
    select('Math.max.bind(null, 0)'),
    /A callback cannot .* it is a method, or a bound/,
  ],
  'a query': [
    `const evens = range(1, 9).where(n => n % 2 === 0); ${select('n => evens.contains(n)')}`,
    /"evens" cannot .* a query that has not run/,
  ],
  'a comparer': [
    `const names = new HashSet(['a'], StringComparer.ordinalIgnoreCase); ${select(`n => names.has('A')`)}`,
    /"names" cannot .* a HashSet with a comparer/,
  ],
  'a comparer that reads whole keys': [
    `const same = { equals: () => true, hashCode: key => JSON.stringify(key).length };
     const byKey = [1].toLookup(n => ({ n }), same); ${select('n => byKey.has({ n })')}`,
    /"byKey" cannot .* a Lookup with a comparer/,
  ],
  'a symbol': [`const tag = Symbol(); ${select('n => typeof tag')}`, /"tag" cannot .* a symbol/],
  'a constant declared too late': [
    `await [1].asParallel().sumAsync(n => n * late); const late = 2;`,
    /"late" has no value yet/,
  ],
  'an element': [
    `${point} return [{ at: new Point() }].asParallel().countAsync(e => e.at.x);`,
    'InvalidOperationError: An element cannot be sent to a worker, because element.at is an instance of the class Point.',
  ],
  'a result': [
    select('n => ({ n, rest: range(0, n) })'),
    'InvalidOperationError: A result cannot be sent back from a worker, because result.rest is a query that has not run.',
  ],
  'a function as a result': [select('n => () => n'), /A result cannot .* it is a function/],
});

test('a refusal points at the use of the variable, then at the query, and says what to do', async () => {
  const { outputs, rootOf } = await runParallel(`const results = [];
function keep(n) {
  results.push(n);
}
await [1].asParallel().forAllAsync(n => keep(n));`);
  expect(outputs.map(output => output.kind === 'error' && rootOf(output.value))).toMatchObject([
    {
      frames: [{ line: 3, column: 3 }, { line: 5 }],
      hint: expect.stringMatching(/each gets a copy.*toArrayAsync/),
    },
  ]);
});

test('what a snippet imports is there too', async () => {
  const { shown } = await runParallel(`import * as linq from 'linq-lab';
import { HashSet as Bag } from 'linq-lab';
await [[1, 1, 2]].asParallel().sumAsync(list => linq.from(new Bag(list)).sum())`);
  expect(shown).toEqual([{ dump: 3 }]);
});

test('so are the other packs: XML, and the files', async () => {
  const file = await readFile(
    new TextEncoder().encode('[{"xml":"<a>2</a>"},{"xml":"<a>3</a>"}]'),
    'rows.json',
  );
  const { shown } = await runSnippet(
    `import { XElement as Element } from 'linq-lab/xml';
     files.rows.push({ xml: '<a>10</a>' });
     await [0, 1, 2].asParallel().sumAsync(
       at => Number(Element.parse(files.rows[at].xml).value) + XElement.parse('<b/>').elements().count())`,
    {
      packs: {
        xml: null,
        files: { used: [{ ...file, name: 'rows' }], names: ['rows'] },
        parallel: null,
      },
    },
  );
  expect(shown).toEqual([{ dump: 15 }]);
});

test('a file that cannot be copied stops only the callbacks that use it', async () => {
  const { shown } = await runParallel(
    `class Database {}
     Object.assign(globalThis, { files: { book: { Sheet1: [{ n: 2 }, { n: 3 }] }, zoo: new Database() } });
     const rowAt = (at: number) => files.book.Sheet1[at];
     dump(await [0, 1].asParallel().sumAsync(at => rowAt(at).n * files.book.Sheet1.length));
     await [0].asParallel().forAllAsync(at => files.book.Sheet1.pop()).catch(dump);
     await [0].asParallel().sumAsync(at => files.zoo.size);`,
  );
  expect(shown).toEqual([
    { dump: 10 },
    { dump: expect.stringContaining('cannot change the captured variable "files"') },
    { thrown: expect.stringContaining('files.zoo is an instance of the class Database') },
  ]);
});
