import ts from 'typescript';
import type { Snippet } from '../../service/project.ts';
import { asOperatorCall, isNativeCall } from '../operators.ts';
import { changingFix, markOf, replace } from '../places.ts';
import type { Rule } from '../rule.ts';
import { asMethodCall, isDiscarded, unwrap } from '../tree.ts';

const copying =
  /^(slice|map|filter|concat|flat|flatMap|split|with|from|fromAsync|of|keys|values|entries|to[A-Z]\w+)$/;
const inPlace = /^(sort|fill|reverse|copyWithin)$/;

export const arrayReverse: Rule = (snippet, node) => {
  const call = asMethodCall(node);
  if (call?.name.text !== 'reverse' || !isNativeCall(snippet, call.node)) return undefined;
  // As a statement, it can only be meant to change the array.
  if (isDiscarded(call.node) || isFresh(snippet, call.receiver)) return undefined;
  const mark = markOf(snippet, call.name);
  return {
    ...mark,
    message:
      'This `reverse` is the array’s own, and changes the array itself. LINQ’s leaves its source as it was.',
    fixes: [
      changingFix(
        'Leave the array as it is: use LINQ’s reverse',
        replace(mark, 'asEnumerable().reverse'),
      ),
      changingFix('Leave the array as it is: reverse a copy', replace(mark, 'toReversed')),
    ],
  };
};

/** Whether the expression makes a new array, so that nothing else can see it change. */
function isFresh(snippet: Snippet, array: ts.Expression): boolean {
  const node = unwrap(array);
  if (ts.isArrayLiteralExpression(node) || ts.isNewExpression(node)) return true;
  const call = asMethodCall(node);
  if (!call || !(isNativeCall(snippet, call.node) || asOperatorCall(snippet, node))) return false;
  const name = call.name.text;
  return copying.test(name) || (inPlace.test(name) && isFresh(snippet, call.receiver));
}
