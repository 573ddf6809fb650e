// Questions that the shape of the code answers, without types.
import ts from 'typescript';

/** The node and all below it, parents first. Not recursive, since a long chain is a deep tree. */
export function nodesOf(root: ts.Node): ts.Node[] {
  const nodes = [root];
  for (const node of nodes) ts.forEachChild(node, child => void nodes.push(child));
  return nodes;
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return outer.pos <= inner.pos && inner.end <= outer.end;
}

/** What is inside any parentheses and `await`s. */
export function unwrap(node: ts.Expression): ts.Expression {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The node with the parentheses and `await`s around it. */
export function wrapped(node: ts.Expression): ts.Expression {
  return isWrapper(node.parent) ? wrapped(node.parent) : node;
}

function isWrapper(node: ts.Node): node is ts.ParenthesizedExpression | ts.AwaitExpression {
  return ts.isParenthesizedExpression(node) || ts.isAwaitExpression(node);
}

/** `receiver.name(…)` */
export interface MethodCall {
  node: ts.CallExpression;
  receiver: ts.Expression;
  name: ts.MemberName;
}

export function asMethodCall(node: ts.Node): MethodCall | undefined {
  if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return;
  return { node, receiver: node.expression.expression, name: node.expression.name };
}

/** The call of a method on this value, if that is what comes next. */
export function nextCall(node: ts.Expression): MethodCall | undefined {
  const value = wrapped(node);
  const call = ts.isPropertyAccessExpression(value.parent) && asMethodCall(value.parent.parent);
  return call && call.receiver === value ? call : undefined;
}

/** Whether the value is the snippet's last expression, which is dumped. */
export function isLastExpression(node: ts.Expression): boolean {
  const { parent } = wrapped(node);
  if (!ts.isExpressionStatement(parent) || !ts.isSourceFile(parent.parent)) return false;
  return parent === parent.parent.statements.findLast(statement => !isDeclarationOnly(statement));
}

/** Whether the expression is a statement by itself, so that its value is not used. */
export function isDiscarded(node: ts.Expression): boolean {
  return ts.isExpressionStatement(wrapped(node).parent) && !isLastExpression(node);
}

function isDeclarationOnly(statement: ts.Statement): boolean {
  return [
    ts.isFunctionDeclaration,
    ts.isImportDeclaration,
    ts.isExportDeclaration,
    ts.isInterfaceDeclaration,
    ts.isTypeAliasDeclaration,
    ts.isEmptyStatement,
  ].some(is => is(statement));
}

/** Whether the node is given a value here, by itself or as a part of a pattern. */
export function isAssigned(node: ts.Node): boolean {
  const { parent } = node;
  const mayBePattern =
    ts.isArrayLiteralExpression(parent) ||
    ts.isObjectLiteralExpression(parent) ||
    ts.isObjectLiteralElement(parent) ||
    ts.isSpreadElement(parent);
  if (mayBePattern) return isAssigned(parent);
  return targetOf(parent) === node || (ts.isForOfStatement(parent) && parent.initializer === node);
}

/** Whether the expression only computes a value: it calls nothing and assigns nothing. */
export function isPure(expression: ts.Expression): boolean {
  const effects = [
    ts.isCallOrNewExpression,
    ts.isTaggedTemplateExpression,
    ts.isAwaitExpression,
    ts.isYieldExpression,
  ];
  return nodesOf(expression).every(node => !targetOf(node) && !effects.some(is => is(node)));
}

/** What the node assigns to, increments or deletes. */
export function targetOf(node: ts.Node): ts.Expression | undefined {
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    return FirstAssignment <= kind && kind <= LastAssignment ? node.left : undefined;
  }
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
    return [PlusPlusToken, MinusMinusToken].includes(node.operator) ? node.operand : undefined;
  }
  return ts.isDeleteExpression(node) ? node.expression : undefined;
}
