import type { AnyNode, Program } from 'acorn';
import type { Variable } from 'eslint-scope';
import { runtimeName } from '../program.ts';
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

/** Dumps the last expression, and calls a `main` that nothing else calls. */
export const dumpResults: Pass = ({ tree, edits, scopes }) => {
  const last = tree.body.findLast(statement => !isHoisted(statement));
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
