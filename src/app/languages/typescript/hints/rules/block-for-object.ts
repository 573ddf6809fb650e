import ts from 'typescript';
import type { Fix } from '../../../service.ts';
import type { Snippet } from '../../service/project.ts';
import { changingFix, insert, markOf, placeOf } from '../places.ts';
import type { Rule } from '../rule.ts';

function isCommaList(node: ts.Expression): node is ts.BinaryExpression {
  return ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.CommaToken;
}

/** Whether the expression is only names, as the members of `new { m.Name, m.Rating }` are in C#. */
function isNamesOnly(node: ts.Expression): boolean {
  if (isCommaList(node)) {
    return isNamesOnly(node.left) && isNamesOnly(node.right);
  }
  return ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
}

/** A fix that returns the value of an expression statement. A list with commas has no one value. */
export function returnFixes(snippet: Snippet, statement: ts.Statement): Fix[] {
  if (!ts.isExpressionStatement(statement) || isCommaList(statement.expression)) return [];
  const place = placeOf(snippet, statement.expression);
  return place ? [changingFix('Return this value', insert(place.start, 'return '))] : [];
}

export const blockForObject: Rule = (snippet, node) => {
  if (!ts.isArrowFunction(node) || !ts.isBlock(node.body)) return undefined;
  const [only, ...others] = node.body.statements;
  if (!only || others.length > 0 || only.getText().endsWith(';')) return undefined;
  const isMember = ts.isLabeledStatement(only) && ts.isExpressionStatement(only.statement);
  if (!isMember && !(ts.isExpressionStatement(only) && isNamesOnly(only.expression)))
    return undefined;

  const place = placeOf(snippet, node.body);
  const giveObject = place
    ? [changingFix('Give an object', insert(place.start, '('), insert(place.end, ')'))]
    : [];
  const fixes = isMember ? giveObject : returnFixes(snippet, only);
  const isOneValue = ts.isExpressionStatement(only) && !isCommaList(only.expression);
  const advice = isOneValue ? ' To give the value, write `return` before it.' : '';
  return {
    ...markOf(snippet, node.body),
    message: `After \`=>\`, a brace starts a block of statements, so this gives \`undefined\`.${advice} An object goes in parentheses, with each member named: \`m => ({ name: m.name })\`.`,
    fixes,
  };
};
