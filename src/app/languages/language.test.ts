import { expect, test } from 'vitest';
import { movies } from '../data/collections.ts';
import { nodeSandbox, runProgram } from '../testing/run-program.ts';
import { toy } from './testing/toy/language.ts';
import { unknownLanguage } from './unknown-language.ts';

test('a language needs nothing of TypeScript to run on the data and to place its errors', async () => {
  const { compilation } = await toy.compiler.compile('movies\nnope', {});
  if (!compilation.ok) throw new Error(compilation.errors[0].message);
  const sandbox = await nodeSandbox(
    'toy',
    new URL('./testing/toy/runtime/main.ts', import.meta.url),
  )();
  const { shown, outputs, rootOf } = await runProgram(sandbox, compilation.program);

  expect(shown[0]).toEqual(['movies', movies.length]);
  expect(JSON.stringify(rootOf(outputs[1].value))).toContain('"line":2');
  expect(sandbox.script).not.toContain('Methods start with a small letter');
});

test('a snippet in a language from a newer version says so', async () => {
  const { compilation } = await unknownLanguage('fsharp').compiler.compile('1', {});
  expect(compilation).toEqual({
    ok: false,
    errors: [{ message: expect.stringMatching(/fsharp.*Update/) }],
  });
});
