import ts from 'typescript';
import type { Snippet } from '../../service/project.ts';
import { queryKindOf } from '../operators.ts';
import { changingFix, markOf, replace } from '../places.ts';
import type { Rule } from '../rule.ts';
import { nodesOf } from '../tree.ts';
import { symbolOf } from '../variables.ts';

const conversions = /^(Number|(Number\.)?parse(Int|Float))$/;

export const forIn: Rule = (snippet, node) => {
  if (!ts.isForInStatement(node)) return undefined;
  const { checker } = snippet;
  const isArray = checker.isArrayLikeType(checker.getTypeAtLocation(node.expression));
  if (isArray ? usesIndexes(snippet, node) : !queryKindOf(snippet, node.expression)) return;
  const keyword = node.getChildren().find(child => child.kind === ts.SyntaxKind.InKeyword);
  if (!keyword) return undefined;
  const mark = markOf(snippet, keyword);
  return {
    ...mark,
    message:
      '`for … in` gives the names of properties, not elements. C#’s `foreach` is `for … of` here.',
    fixes: [changingFix('Go through the elements', replace(mark, 'of'))],
  };
};

/** The part of the node that must be an index or a key, if it has one. */
function indexIn(node: ts.Node): ts.Node | undefined {
  if (ts.isElementAccessExpression(node)) return node.argumentExpression;
  if (ts.isCallExpression(node) && conversions.test(node.expression.getText())) {
    return node.arguments.at(0);
  }
  if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.PlusToken) {
    return node.operand;
  }
  const isKeyTest =
    ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword;
  return isKeyTest ? node.left : undefined;
}

/** Whether the loop is written for the indexes that it gets, and so is right as it stands. */
function usesIndexes(snippet: Snippet, loop: ts.ForInStatement): boolean {
  const name = nodesOf(loop.initializer).find(ts.isIdentifier);
  const variable = name && symbolOf(snippet, name);
  const isVariable = (node: ts.Node): boolean =>
    ts.isIdentifier(node) && symbolOf(snippet, node) === variable;
  const array = loop.expression.getText();
  return nodesOf(loop.statement).some(node => {
    if (ts.isElementAccessExpression(node) && node.expression.getText() === array) return true;
    const index = indexIn(node);
    return index && isVariable(index);
  });
}
