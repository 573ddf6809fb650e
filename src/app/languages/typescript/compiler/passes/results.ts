import type { AnyNode, Program } from 'acorn';
import { simple } from 'acorn-walk';
import type { Variable } from 'eslint-scope';
import { runtimeName } from '../../../../program/program.ts';
import { type Pass, topLevelVariable } from './pass.ts';

/** Such a statement does nothing where it stands, so an expression before it is still the last. */
function isHoisted(statement: AnyNode): boolean {
  switch (statement.type) {
    case 'FunctionDeclaration':
    case 'ImportDeclaration':
    case 'EmptyStatement':
      return true;
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return !statement.declaration || isHoisted(statement.declaration);
    default:
      return false;
  }
}

const isFunction = (node: AnyNode | null | undefined): boolean =>
  /^(FunctionDeclaration|(Arrow)?FunctionExpression)$/.test(node?.type ?? '');

function isUncalledFunction({ defs, references }: Variable, tree: Program): boolean {
  const declaration = defs[0].node as AnyNode;
  const value = declaration.type === 'VariableDeclarator' ? declaration.init : declaration;
  // Neither calling itself nor being exported would ever start it.
  const inert = [
    declaration,
    ...tree.body.filter(node => node.type === 'ExportNamedDeclaration' && !node.declaration),
  ];
  const isInert = (node: AnyNode): boolean =>
    inert.some(({ start, end }) => start <= node.start && node.end <= end);
  return isFunction(value) && references.every(({ identifier }) => isInert(identifier as AnyNode));
}

function isCallOf(method: string, node: AnyNode): boolean {
  const call = node.type === 'ChainExpression' ? node.expression : node;
  if (call.type !== 'CallExpression' || call.callee.type !== 'MemberExpression') return false;
  const { property, computed } = call.callee;
  return !computed && property.type === 'Identifier' && property.name === method;
}

/** A chart whose value is not used was made to be shown. */
function unusedCharts(tree: Program, last: AnyNode | undefined): AnyNode[] {
  const unused: AnyNode[] = [];
  simple(tree, {
    ExpressionStatement: node => void (node !== last && unused.push(node.expression)),
    CallExpression(node) {
      const [action] = node.arguments;
      if (action?.type === 'ArrowFunctionExpression' && isCallOf('forEach', node))
        unused.push(action.body);
    },
  });
  return unused.filter(node => isCallOf('chart', node));
}

/** esbuild turns a module with a `using` into one `try`, whose `finally` disposes. */
function lastStatement(statements: AnyNode[], code: string): AnyNode | undefined {
  const last = statements.findLast(statement => !isHoisted(statement));
  if (last?.type !== 'TryStatement' || !last.finalizer) return last;
  const disposes = code.slice(last.finalizer.start, last.finalizer.end).includes('__callDispose(');
  return disposes ? lastStatement(last.block.body, code) : last;
}

/** Dumps the last expression and unused charts, and calls a `main` that nothing else calls. */
export const dumpResults: Pass = ({ tree, code, edits, scopes }) => {
  const last = lastStatement(tree.body, code);
  for (const chart of unusedCharts(tree, last)) edits.wrap(chart, `${runtimeName}.result(`, ')');
  if (last?.type === 'ExpressionStatement') {
    // esbuild ends every statement with a semicolon.
    const expression = { ...last, end: last.end - ';'.length };
    edits.wrap(expression, `await ${runtimeName}.result((`, '))');
  }

  const main = topLevelVariable(scopes, 'main');
  if (main && isUncalledFunction(main, tree)) {
    edits.append(`await ${runtimeName}.result(main());\n`);
  }
};
