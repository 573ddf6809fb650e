import ts from 'typescript';
import { fix, insert, markOf, placeOf } from '../places.ts';
import type { Rule } from '../rule.ts';

/** Whether a statement only names values, and so does nothing where it stands. */
function isIdle(node: ts.Expression): boolean {
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken) {
    return isIdle(node.left) && isIdle(node.right);
  }
  return ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
}

export const blockForObject: Rule = (snippet, node) => {
  if (!ts.isArrowFunction(node) || !ts.isBlock(node.body)) return undefined;
  const [only, ...others] = node.body.statements;
  if (!only || others.length > 0 || only.getText().endsWith(';')) return undefined;
  const isMember = ts.isLabeledStatement(only) && ts.isExpressionStatement(only.statement);
  if (!isMember && !(ts.isExpressionStatement(only) && isIdle(only.expression))) return undefined;

  const place = placeOf(snippet, node.body);
  return {
    ...markOf(snippet, node.body),
    message:
      'After `=>`, a brace starts a block of statements, so this gives `undefined`. An object goes in parentheses, with each member named: `m => ({ name: m.name })`.',
    fixes:
      isMember && place
        ? [fix('Give an object', insert(place.start, '('), insert(place.end, ')'))]
        : [],
  };
};
