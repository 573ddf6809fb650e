import ts from 'typescript';
import type { Snippet } from '../../service/project.ts';
import type { Edit, Fix } from '../../../service.ts';
import { asOperatorCall, isDumpCall, type OperatorCall } from '../operators.ts';
import { fix, insert, isWritten, markOf, placeOf, replace } from '../places.ts';
import type { Rule } from '../rule.ts';
import { nextCall, wrapped } from '../tree.ts';
import { originOf, variableAt } from '../variables.ts';

const arithmetic = new Set(['+', '-', '*', '/', '%', '**', '<', '>', '<=', '>=']);

export const uncheckedDefault: Rule = (snippet, node) => {
  if (!isValue(node) || !isWritten(snippet, nameOf(node))) return undefined;
  const call = asOperatorCall(snippet, originOf(snippet, node), /OrDefault$/);
  if (!call || hasDefault(snippet, call) || !isUnchecked(snippet, node)) return undefined;
  return {
    ...markOf(snippet, nameOf(node)),
    message: `\`${call.name.text}\` gives \`undefined\` when it finds nothing, and this uses the result without checking. In C# that is how a \`NullReferenceException\` begins.`,
    explainsError: true,
    fixes: [...throwIfMissing(snippet, call, node), ...skipIfMissing(snippet, node)],
  };
};

type Value = ts.Identifier | ts.PropertyAccessExpression | ts.CallExpression;

function isValue(node: ts.Node): node is Value {
  if (ts.isIdentifier(node)) return (node.parent as ts.NamedDeclaration).name !== node;
  return ts.isPropertyAccessExpression(node) || ts.isCallExpression(node);
}

function nameOf(node: ts.Expression): ts.Node {
  if (ts.isCallExpression(node)) return nameOf(node.expression);
  return ts.isPropertyAccessExpression(node) ? node.name : node;
}

/** Whether the call has a default value: an argument that is not an index, a test or a signal. */
function hasDefault({ checker }: Snippet, { node, operator }: OperatorCall): boolean {
  if (operator === 'elementAtOrDefault') return false;
  return node.arguments.some(argument => {
    const type = checker.getTypeAtLocation(argument);
    return type.getCallSignatures().length === 0 && type.getSymbol()?.name !== 'AbortSignal';
  });
}

/** The type is the one at this very place, so any check that TypeScript can follow counts. */
function isUnchecked(snippet: Snippet, node: ts.Expression): boolean {
  const { checker } = snippet;
  const value = wrapped(node);
  const type = checker.getTypeAtLocation(value);
  const parts = type.isUnion() ? type.types : [type];
  return parts.some(part => part.flags & ts.TypeFlags.Undefined) && needsValue(snippet, value);
}

function needsValue(snippet: Snippet, value: ts.Expression): boolean {
  const { checker } = snippet;
  const { parent } = value;
  const next = nextCall(value);
  if (next && isDumpCall(snippet, next.node)) return false;
  if (ts.isNonNullExpression(parent)) return true;
  if (isAccess(parent) && parent.expression === value) return !parent.questionDotToken;
  if (ts.isBinaryExpression(parent)) {
    const makesText = checker.getTypeAtLocation(parent).flags & ts.TypeFlags.StringLike;
    return arithmetic.has(parent.operatorToken.getText()) && !makesText;
  }
  if (ts.isVariableDeclaration(parent) && !ts.isIdentifier(parent.name)) return true;
  if (!ts.isCallExpression(parent) && !ts.isVariableDeclaration(parent)) return false;
  const wanted = checker.getContextualType(value);
  return wanted !== undefined && !checker.isTypeAssignableTo(checker.getUndefinedType(), wanted);
}

function isAccess(node: ts.Node): node is ts.PropertyAccessExpression | ts.ElementAccessExpression {
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
}

/** Not offered if another use checks for `undefined`: `first` would throw before that check. */
function throwIfMissing(snippet: Snippet, call: OperatorCall, node: ts.Expression): Fix[] {
  const variable = variableAt(snippet, node);
  const uses: ts.Expression[] = variable?.value === call.node ? variable.uses : [call.node];
  if (!uses.includes(node) || !uses.every(use => isUnchecked(snippet, use))) return [];
  const name = call.name.text.replace('OrDefault', '');
  const rename = replace(markOf(snippet, call.name), name);
  const assertions = uses.flatMap(use => removeAssertion(snippet, use));
  return [fix(`Use ${name}, which throws if there is none`, rename, ...assertions)];
}

function skipIfMissing(snippet: Snippet, node: ts.Expression): Fix[] {
  const value = wrapped(node);
  const receiver = ts.isNonNullExpression(value.parent) ? value.parent : value;
  const access = receiver.parent;
  if (!isAccess(access) || access.expression !== receiver || access.questionDotToken) return [];
  const punctuation = placeOf(snippet, access.getChildAt(1));
  if (!punctuation) return [];
  const optional = insert(punctuation.start, ts.isPropertyAccessExpression(access) ? '?' : '?.');
  return [
    fix('Use ?. to skip the rest if there is none', ...removeAssertion(snippet, node), optional),
  ];
}

function removeAssertion(snippet: Snippet, node: ts.Expression): Edit[] {
  const { parent } = wrapped(node);
  const place = ts.isNonNullExpression(parent) && placeOf(snippet, parent);
  return place ? [replace({ start: place.end - 1, end: place.end }, '')] : [];
}
