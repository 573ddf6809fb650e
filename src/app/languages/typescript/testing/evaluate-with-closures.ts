import { parse } from 'acorn';
import { analyze } from 'eslint-scope';
import { runtimeName } from '../../../program/program.ts';
import { closureRecorder } from '../../../sandbox/worker/closures.ts';
import { Edits } from '../compiler/edits.ts';
import { captureClosures } from '../compiler/passes/closures.ts';

/**
 * Evaluates a JavaScript expression whose functions carry their expression trees. It runs only that
 * one pass of the compiler, and in this thread, so it is quick enough for a property test.
 */
export function evaluateWithClosures(expression: string, variables: Record<string, unknown> = {}) {
  const code = `(${expression})`;
  const tree = parse(code, { ecmaVersion: 'latest', sourceType: 'module', ranges: true });
  const scopes = analyze(tree as never, { ecmaVersion: 2024, sourceType: 'module' });
  const edits = new Edits(code);
  const origins = { position: () => undefined };
  const facts = captureClosures({ code, tree, scopes, edits, origins }, { withExpressions: true });

  // A program may be stored as JSON.
  const closure = closureRecorder({ javascript: code, ...JSON.parse(JSON.stringify(facts)) });
  const evaluate = new Function(runtimeName, ...Object.keys(variables), `return ${edits.apply()}`);
  return evaluate({ closure }, ...Object.values(variables));
}
