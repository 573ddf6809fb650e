import { gzipSync } from 'node:zlib';
import ts from 'typescript';
import { build } from 'vite';
import { describe, expect, test } from 'vitest';
import * as engine from './index.ts';
import { commentOf, folder, programOf, publicDeclarations } from './testing/declarations.ts';
import { evaluate } from './testing/evaluate.ts';
import { operatorNames } from './testing/flavours.ts';

const declarations = publicDeclarations();
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const api = declarations
  .map(node => printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()))
  .join('\n');

const methods = declarations.filter(ts.isClassDeclaration).flatMap(owner =>
  owner.members.filter(ts.isMethodDeclaration).map(node => ({
    owner: owner.name!.text,
    name: node.name.getText(),
    comment: commentOf(node),
  })),
);

describe('the public API', () => {
  test('is as it was released', async () => {
    await expect(`${api}\n`).toMatchFileSnapshot('fixtures/public-api.txt');
  });

  test('never shows the type any', () => {
    expect(api.match(/.*\bany\b(?!\().*/g)).toBeNull();
  });

  test("has the 74 operators of .NET 10's Enumerable", () => {
    const { Enumerable, OrderedEnumerable } = engine;
    const names = [Enumerable, Enumerable.prototype, OrderedEnumerable.prototype].flatMap(
      operatorNames,
    );
    const extras = methods
      .filter(m => m.owner === 'Enumerable' && m.comment.includes('@extra'))
      .map(m => m.name);
    expect(extras.sort()).toEqual([
      'forEach',
      'maxByWithTies',
      'minByWithTies',
      'pipe',
      'toOutput',
    ]);
    const elsewhere = [...extras, 'fullJoin', 'toAsyncEnumerable'];
    expect(names.filter(name => !elsewhere.includes(name))).toHaveLength(74);
  });

  test('is under 25 kB, minified and gzipped', async () => {
    const [{ output }] = await build({
      configFile: false,
      logLevel: 'silent',
      build: {
        write: false,
        lib: { entry: `${folder}index.ts`, formats: ['es'] },
        rolldownOptions: { output: { minify: true } },
      },
    });
    expect(output[0].imports).toEqual([]);
    expect(gzipSync(output[0].code, { level: 9 }).length).toBeLessThan(25_000);
  });
});

describe('the doc comments', () => {
  test('cover every export and every overload', () => {
    expect(declarations.filter(node => !commentOf(node)).map(node => node.getText())).toEqual([]);
    expect(methods.filter(method => !method.comment)).toEqual([]);
  });

  test("give each operator's first overload its execution and an example", () => {
    const form = /^\/\*\*[^@]+@execution (lazy|buffering|immediate)\n[^]*@example\n +\* ```ts\n/;
    const malformed = engine
      .from(methods)
      .where(({ owner, name }) => owner.endsWith('Enumerable') && !name.startsWith('['))
      .distinctBy(({ owner, name }) => [owner, name])
      .where(({ comment }) => !form.test(comment));
    expect(malformed.toArray()).toEqual([]);
  });

  const examples = [
    ...declarations.map(commentOf),
    ...methods.map(method => method.comment),
  ].flatMap(comment => comment.replace(/^ *\* ?/gm, '').match(/(?<=```ts\n)[^]*?(?=\n```)/g) ?? []);

  test.each(examples)('have a true example: %s', async example => {
    const [, setUp, expression, expected] = /^([^]*\n)?(.*); \/\/ => (.*)$/.exec(example)!;
    const { outputText } = ts.transpileModule(`${setUp ?? ''}return ${expression};`, {
      compilerOptions: { target: ts.ScriptTarget.ESNext },
    });
    expect(await evaluate(outputText)).toStrictEqual(await evaluate(`return ${expected}`));
  });

  test('have examples that type-check', () => {
    const imports = `import { ${Object.keys(engine)}, type Observer } from './index.ts';`;
    const text = [imports, ...examples.map(example => `{\n${example}\n}`)].join('\n');
    const path = `${folder}examples.ts`;
    const program = programOf(new Map([[path, text]]));
    const errors = ts
      .getPreEmitDiagnostics(program, program.getSourceFile(path))
      .map(
        error =>
          `${ts.flattenDiagnosticMessageText(error.messageText, ' ')} ${text.slice(error.start).split('\n')[0]}`,
      );
    expect(errors).toEqual([]);
  });
});
