import ts from 'typescript';
import type { Snippet } from '../../service/project.ts';
import { mutationAt } from '../mutations.ts';
import { asOperatorCall, isNativeCall } from '../operators.ts';
import { markOf } from '../places.ts';
import type { Rule } from '../rule.ts';
import { asMethodCall, isPure, targetOf, unwrap } from '../tree.ts';
import { blockForObject, returnFixes } from './block-for-object.ts';

const operatorsUsingResults = /^(?!(forEach|toOutput|forAll)$)/;
const arrayMethodsUsingResults =
  /^(map|flatMap|filter|some|every|find(Last)?(Index)?|reduce(Right)?|sort|toSorted)$/;

const functionKinds = [
  ts.isArrowFunction,
  ts.isFunctionExpression,
  ts.isFunctionDeclaration,
  ts.isMethodDeclaration,
  ts.isGetAccessorDeclaration,
];

export const missingReturn: Rule = (snippet, node) => {
  if (!functionKinds.some(is => is(node))) return undefined;
  const { body, asteriskToken } = node as ts.FunctionLikeDeclaration;
  const last = body && ts.isBlock(body) && !asteriskToken ? body.statements.at(-1) : undefined;
  if (!last || !ts.isExpressionStatement(last) || blockForObject(snippet, node)) return undefined;
  const value = last.expression;
  if (!isPure(value) && !(isResultUsed(snippet, node) && isForItsValue(snippet, value))) return;
  return {
    ...markOf(snippet, value),
    message:
      'This value is thrown away, so the function gives `undefined`. Between braces, a function needs `return`. Without them it does not: `m => m.rating > 4`.',
    fixes: returnFixes(snippet, last),
  };
};

function isResultUsed(snippet: Snippet, callback: ts.Node): boolean {
  const call = asMethodCall(callback.parent);
  if (!call) return false;
  if (asOperatorCall(snippet, call.node, operatorsUsingResults)) return true;
  return arrayMethodsUsingResults.test(call.name.text) && isNativeCall(snippet, call.node);
}

/** False for an assignment, `list.push(x)` and `console.log(x)`, which are there for their effect. */
function isForItsValue(snippet: Snippet, value: ts.Expression): boolean {
  const isVoid = snippet.checker.getTypeAtLocation(value).flags & ts.TypeFlags.VoidLike;
  return !isVoid && !targetOf(unwrap(value)) && !mutationAt(snippet, unwrap(value));
}
