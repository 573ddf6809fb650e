import type { Program as Tree } from 'acorn';
import { analyze } from 'eslint-scope';
import MagicString from 'magic-string';
import { boundBuffers } from './passes/buffers.ts';
import { makeDumpsNullSafe } from './passes/dump-calls.ts';
import { serveImports } from './passes/imports.ts';
import type { Pass, PassContext } from './passes/pass.ts';
import { dumpResults } from './passes/results.ts';
import { runtimeName } from './program.ts';

/** Where two passes wrap the same expression, the later one's wrapper is outermost. */
const passes: Pass[] = [makeDumpsNullSafe, boundBuffers, dumpResults, serveImports];

/** Adds to a snippet's JavaScript the calls that tie it to the sandbox. */
export function instrument(tree: Tree, code: string): { edits: MagicString; globals: string[] } {
  const edits = new MagicString(code);
  const scopes = analyze(tree as Parameters<typeof analyze>[0], {
    ecmaVersion: 2024,
    sourceType: 'module',
  });
  const context: PassContext = { tree, edits, scopes };

  for (const pass of passes) pass(context);
  edits.prepend(`${runtimeName}.start();\n`);

  const unresolved = scopes.globalScope?.through.map(({ identifier }) => identifier.name);
  return { edits, globals: [...new Set(unresolved)] };
}
