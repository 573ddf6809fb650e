import { transform } from 'esbuild-wasm';
import { describe, expect, test } from 'vitest';
import { runSnippet } from '../../../testing/run-snippet.ts';
import { compile } from './compile.ts';

const shown = async (source: string) => (await runSnippet(source)).shown;

async function compiled(source: string) {
  const compilation = await compile(source, transform);
  return compilation.ok ? compilation.program : compilation.errors;
}

describe('compiling', () => {
  test('drops types and does not check them', async () => {
    expect(await compiled('const n: number = "text";')).toMatchObject({
      javascript: 'const n = "text";\n',
    });
  });

  test.each([
    ['a missing operand', 'let a = 1;\nlet b = ;', 2, 9],
    ['an error after text beyond ASCII', 'const s = "é😀" + ;', 1, 19],
    ['an error after a query', 'const q = from m in movies select m.name; let = = 1', 1, 49],
    ['a malformed regular expression', '\n\nconst r = /(/;', 3, 11],
    ['Windows line ends', 'let a;\r\nlet b;\r\n)', 3, 1],
  ])('places %s', async (_, source, line, column) => {
    expect(await compiled(source)).toMatchObject([{ position: { line, column } }]);
  });

  test('refuses more than 1 MB', async () => {
    expect(await compiled(`// ${'x'.repeat(2 ** 20)}`)).toEqual([
      { message: expect.stringContaining('1 MB') },
    ]);
  });

  test('notes the globals that a snippet reads, not those it declares', async () => {
    const source = 'const products = []; orders.where(customers => customers + products)';
    expect(await compiled(source)).toMatchObject({ uses: { globals: ['orders'] } });
  });
});

describe('the method form of dump', () => {
  test('works on anything, and returns what it was given', async () => {
    const source = `
      null.dump('null');
      undefined.dump('undefined');
      Object.create(null).dump('bare');
      (5).dump('five').toFixed(1).dump('text');
      console.log(typeof 'a'.dump('a'), (await Promise.resolve(2)).dump('two') + 1);`;
    expect(await shown(source)).toEqual([
      ['null', null],
      ['undefined', undefined],
      ['bare', {}],
      ['five', 5],
      ['text', '5.0'],
      ['a', 'a'],
      ['two', 2],
      'string 3',
    ]);
  });

  test("leaves a value's own dump alone", async () => {
    const source = `
      class Truck { #load = 'sand'; dump() { console.log(this.#load); } }
      class Lorry extends Truck { dump() { super.dump(); } }
      new Lorry().dump();
      ({ dump: 'a place' }).dump('data');`;
    expect(await shown(source)).toEqual(['sand', ['data', { dump: 'a place' }]]);
  });

  test('keeps the meaning of an optional chain', async () => {
    const source = `
      const none = undefined, some = { a: null, list: [null], self() { return this; } };
      none?.dump('no');
      none?.a.dump('no').b.c;
      some?.a.dump('member');
      some?.['list'][0].dump('computed');
      some?.self().a.dump('first').dump('second')?.x.dump('no');
      some.self?.().list.dump('call');
      console.log(none?.a.dump('no') ?? 'skipped');`;
    expect(await shown(source)).toEqual([
      ['member', null],
      ['computed', null],
      ['first', null],
      ['second', null],
      ['call', [null]],
      'skipped',
    ]);
  });
});

describe('the last expression', () => {
  test.each([
    ['is dumped', 'const a = 1; a + 1', [{ dump: 2 }]],
    ['is dumped when null', 'null', [{ dump: null }]],
    ['is dumped when it is text', '"hello"', [{ dump: 'hello' }]],
    ['is dumped before declarations', 'f(); function f() { return 3 } type T = 1', [{ dump: 3 }]],
    ['may be a sum of texts', '"a" + "b"', [{ dump: 'ab' }]],
    ['may be the type of a constant', 'let a = 1\ntypeof 1 // A comment', [{ dump: 'number' }]],
    ['may compare constants', 'movies.length;\n1 === 1;', [{ dump: true }]],
    ['may be a constant on two lines', 'if (0) {}\n("a"\n+ "b")', [{ dump: 'ab' }]],
    ['may be a constant before declarations', '!1\nfunction f() {}\ntype T = 1', [{ dump: false }]],
    ['may be a constant after a type', 'type T = { a: 1 }\nnull ?? "a"', [{ dump: 'a' }]],
    ['may be void, to show nothing', 'movies.length; void 0', []],
    ['is not a type on a line of its own', 'type T =\n"a"', []],
    ['may be an object', '({ a: 1 })', [{ dump: { a: 1 } }]],
    ['may be a comma expression', 'dump(1), 2', [{ dump: 1 }, { dump: 2 }]],
    ['may be a spread', '[...[1, 2].take(1)]', [{ dump: [1] }]],
    ['is awaited', 'Promise.resolve(4)', [{ dump: 4 }]],
    ['is skipped when undefined', 'console.log("a")', ['a']],
    ['is skipped when just dumped', 'NaN.dump("once")', [['once', NaN]]],
    ['is skipped when it replays a dump', '[1].values().dump("once")', [['once', [1]]]],
    ['is not a declaration', 'const a = 1;', []],
    ['is not what a decorator becomes', '@((c: unknown) => c) class A {}', []],
    ['is not what a namespace becomes', 'namespace N { export const a = 1 }', []],
  ])('%s', async (_, source, expected) => {
    expect(await shown(source)).toEqual(expected);
  });
});

describe('main', () => {
  test.each([
    ['is called and awaited', 'async function main() { await null; console.log("in") }', ['in']],
    ['may be an arrow', 'const main = () => console.log("in")', ['in']],
    ['may be exported', 'export function main() { console.log("in") }', ['in']],
    ['may be a default', 'export default function main() { console.log("in") }', ['in']],
    ['may call itself', 'function main(n = 2): number { return n && main(n - 1) }', [{ dump: 0 }]],
    ['is not called twice', 'async function main() { console.log("in") }\nmain()', ['in']],
    ['may be handed on', 'function main() { console.log("in") } void setTimeout(main)', ['in']],
    ['need not be a function', 'const main = 1;', []],
  ])('%s', async (_, source, expected) => {
    expect(await shown(source)).toEqual(expected);
  });
});

describe('imports', () => {
  test('of the engine work in every form, from anywhere in the snippet', async () => {
    const source = `
      console.log(query([1]).count(), all.from === query, lazy === undefined);
      import { from as query, EqualityComparer } from 'linq-lab';
      var lazy = await import('linq-lab');
      export const count = lazy.from('ab').count();
      export { Enumerable } from 'linq-lab';
      dump(count, 'count')
      import * as all from 'linq-lab';`;
    expect(await shown(source)).toEqual(['1 true true', ['count', 2]]);
  });

  test.each([
    ['import _ from "lodash";', /Cannot import "lodash"/],
    ['import "./other.ts";', /Cannot import ".\/other.ts"/],
    ['await import("left-pad");', /Cannot import "left-pad"/],
    ['import { nope } from "linq-lab"; nope();', /no export named "nope"/],
    ['import linq from "linq-lab"; linq();', /no default export/],
  ])('%s says why it cannot be served, on its line', async (source, message) => {
    const { outputs, rootOf } = await runSnippet(`let a;\n${source}`);
    expect(outputs.map(output => output.kind === 'error' && rootOf(output.value))).toMatchObject([
      { message: expect.stringMatching(message), frames: [{ line: 2 }] },
    ]);
  });
});

test('the last expression is dumped before a `using` disposes', async () => {
  const source = `
    using resource = { [Symbol.dispose ?? Symbol.for('Symbol.dispose')]: () => console.log('disposed') };
    1 + 1`;
  expect(await shown(source)).toEqual([{ dump: 2 }, 'disposed']);
});
