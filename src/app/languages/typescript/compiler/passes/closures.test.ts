import { transform } from 'esbuild-wasm';
import { expect, test } from 'vitest';
import { runSnippet } from '../../../../testing/run-snippet.ts';
import { compile } from '../compile.ts';
import { functionMarker } from '../../../../program/program.ts';

// Naming a provider is what turns the capture on.
const withProvider = (source: string) => `typeof db;\n${source}`;

async function programOf(source: string) {
  const compilation = await compile(source, transform);
  if (!compilation.ok) throw new Error(compilation.errors[0].message);
  return compilation.program;
}

test('a snippet without SQL or parallel queries pays nothing', async () => {
  const program = await programOf('movies.where(m => m.rating > 4)');
  expect(program.functions).toBeUndefined();
  expect(program.code).toContain('movies.where((m) => m.rating > 4)');
});

test('the facts name what a function takes from outside', async () => {
  const { functions, javascript, code } = await programOf(
    withProvider(
      'let min = 1, n = 0;\nfunction f() { return (e: number) => Math.max(e, min, n++, this.x); }',
    ),
  );
  const [arrow, declaration] = functions!;
  expect(javascript.slice(arrow.start, arrow.end)).toBe('(e) => Math.max(e, min, n++, this.x)');
  expect(code).toContain(`${functionMarker(1)}function f()`);
  expect(arrow).toMatchObject({
    position: { line: 3, column: 23 },
    variables: [
      { name: 'Math', isGlobal: true, isAssigned: false },
      { name: 'min', isGlobal: false, isAssigned: false },
      { name: 'n', isGlobal: false, isAssigned: true },
      { name: 'this' },
    ],
  });
  expect(declaration.variables.map(({ name }) => name)).toEqual(['Math', 'min', 'n']);
});

test('capturing changes no behaviour', async () => {
  const source = `
    console.log(early(2));
    export function early(n: number): number { return inner(); function inner() { return n; } }
    const named = () => later, later = 3, object = { arrow: () => 1, method() { return 2; }, get a() { return 3; } };
    class Box { field = () => this.size; size = 4; }
    switch (later) { case 3: function inCase() { return 5; } console.log(inCase()); }
    const made = new (function (this: any) { this.a = 6; } as any)();
    const curried = (a: any) => (b: number) => a?.c.dump('c') + b;
    console.log(named.name, named(), object.arrow.name, object.method(), object.a, new Box().field(), made.a);
    curried({ c: 1 })(6)`;
  const { shown } = await runSnippet(withProvider(source));
  expect(shown).toEqual(['2', '5', 'named 3 arrow 2 3 4 6', ['c', 1], { dump: 7 }]);
});

test('with SQL, a function has a tree of operations; with parallel queries alone, none', async () => {
  const { functions } = await programOf(withProvider('dump(e => e.name.includes(word))'));
  expect(functions![0].expression).toMatchObject({
    kind: 'lambda',
    parameters: ['e'],
    body: {
      kind: 'dynamicCall',
      receiver: { kind: 'member', object: { kind: 'variable', name: 'e' } },
      args: [{ kind: 'captured', name: 'word', reader: 0 }],
      overloads: [{ operation: 'text.contains' }, { operation: 'sequence.containsStrictly' }],
    },
  });
  const parallel = await programOf('movies.asParallel().select(m => m.name)');
  expect(parallel.functions![0].expression).toBeUndefined();
});

test('a tree grows in step with its function, however the branches rejoin', async () => {
  const guards = 'if (n > 1) { if (n < 5) return 1; }\n'.repeat(40);
  const { functions } = await programOf(withProvider(`function f(n) { ${guards} return 0; }`));
  expect(JSON.stringify(functions).length).toBeLessThan(60_000);
});
