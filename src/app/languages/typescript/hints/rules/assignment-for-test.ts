import ts from 'typescript';
import { asOperatorCall } from '../operators.ts';
import { changingFix, markOf, replace } from '../places.ts';
import type { Rule } from '../rule.ts';

const testing =
  /^(where|any|all|count|longCount|(take|skip)While|(first|last|single)(OrDefault)?)$/;

export const assignmentForTest: Rule = (snippet, node) => {
  if (!ts.isArrowFunction(node) || !ts.isBinaryExpression(node.body)) return undefined;
  const { operatorToken } = node.body;
  if (operatorToken.kind !== ts.SyntaxKind.EqualsToken) return undefined;
  const call = asOperatorCall(snippet, node.parent);
  if (!call || !testing.test(call.name.text)) return undefined;
  const mark = markOf(snippet, operatorToken);
  return {
    ...mark,
    message: '`=` assigns, so this test changes each element that it looks at. `===` compares.',
    fixes: [changingFix('Compare with ===', replace(mark, '==='))],
  };
};
