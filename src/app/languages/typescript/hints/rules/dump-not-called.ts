import ts from 'typescript';
import { isInSnippet } from '../operators.ts';
import { fix, insert, markOf } from '../places.ts';
import type { Rule } from '../rule.ts';
import { isAssigned, wrapped } from '../tree.ts';
import { symbolOf } from '../variables.ts';

export const dumpNotCalled: Rule = (snippet, node) => {
  if (!ts.isPropertyAccessExpression(node) || node.name.text !== 'dump') return undefined;
  if (isAssigned(node) || isUsedAsFunction(wrapped(node))) return undefined;
  if (symbolOf(snippet, node.name)?.declarations?.some(isInSnippet)) return undefined;
  // Without a type it may be a field of the user's data, unless nothing is done with it.
  const type = snippet.checker.getTypeAtLocation(node);
  const isMethod =
    type.flags & ts.TypeFlags.Any
      ? ts.isExpressionStatement(node.parent)
      : type.getNonNullableType().getCallSignatures().length > 0;
  if (!isMethod) return undefined;
  const mark = markOf(snippet, node.name);
  return {
    ...mark,
    message:
      'Without brackets, `dump` is only named and not called, so the value before it is not shown. Write `dump()`.',
    fixes: [fix('Show the value with dump()', insert(mark.end, '()'))],
  };
};

function isUsedAsFunction(method: ts.Expression): boolean {
  const { parent } = method;
  if (ts.isCallExpression(parent)) return parent.expression === method;
  if (ts.isPropertyAccessExpression(parent)) return /^(call|apply|bind)$/.test(parent.name.text);
  return ts.isTypeOfExpression(parent) || ts.isNonNullExpression(parent);
}
