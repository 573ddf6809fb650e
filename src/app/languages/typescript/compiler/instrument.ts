import { parse } from 'acorn';
import { analyze } from 'eslint-scope';
import { Edits } from './edits.ts';
import { boundBuffers } from './passes/buffers.ts';
import { watchClauses } from './passes/clauses.ts';
import { captureClosures } from './passes/closures.ts';
import { makeDumpsNullSafe } from './passes/dump-calls.ts';
import { serveImports } from './passes/imports.ts';
import type { PassContext } from './passes/pass.ts';
import { dumpResults } from './passes/results.ts';
import { watchThrows } from './passes/throws.ts';
import { traceOperators } from './passes/trace.ts';
import { type CompileOptions, type Program, runtimeName } from '../../../program/program.ts';
import { findUses } from './uses.ts';

const passes = [
  makeDumpsNullSafe,
  boundBuffers,
  watchClauses,
  watchThrows,
  dumpResults,
  serveImports,
];

/** Adds to a snippet's JavaScript the calls that tie it to the sandbox. */
export function instrument(
  input: Omit<PassContext, 'tree' | 'scopes' | 'edits'>,
  options: CompileOptions,
): Program {
  const tree = parse(input.code, { ecmaVersion: 'latest', sourceType: 'module', ranges: true });
  const scopes = analyze(tree as Parameters<typeof analyze>[0], {
    ecmaVersion: 2024,
    sourceType: 'module',
  });
  const edits = new Edits(input.code);
  const context: PassContext = { ...input, tree, scopes, edits };
  const uses = findUses(tree, scopes, options);

  // SQL and parallel queries look into their callbacks; no other snippet pays for that.
  const withExpressions = uses.packs.includes('sql');
  const needsClosures = withExpressions || uses.members.includes('asParallel');
  const closures = needsClosures ? captureClosures(context, { withExpressions }) : {};
  const trace = options.trace ? traceOperators(context) : undefined;
  for (const pass of passes) pass(context);
  edits.prepend(`${runtimeName}.start();\n`);

  const edited = edits.apply();
  const map = input.origins.compose(edited);
  return { javascript: input.code, code: edited.toString(), map, uses, trace, ...closures };
}
