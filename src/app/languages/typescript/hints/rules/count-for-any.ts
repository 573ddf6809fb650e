import ts from 'typescript';
import type { Snippet } from '../../service/project.ts';
import type { Edit } from '../../../service.ts';
import { hasSideEffects } from '../effects.ts';
import { asOperatorCall } from '../operators.ts';
import { changingFix, commentsIn, fix, markOf, placeOf, replace } from '../places.ts';
import type { Rule } from '../rule.ts';
import { unwrap } from '../tree.ts';

/** Comparisons that ask only whether there is an element, with `n` for the count. */
const some = new Set(['n > 0', 'n >= 1', 'n != 0', '0 < n', '1 <= n', '0 != n']);
const none = new Set(['n == 0', 'n <= 0', 'n < 1', '0 == n', '0 >= n', '1 > n']);

export const countForAny: Rule = (snippet, node) => {
  if (!ts.isBinaryExpression(node)) return undefined;
  const operator = node.operatorToken.getText().replace(/(?<=[=!]=)=/, '');
  const shape = [node.left, node.right]
    .map(side => unwrap(side))
    .map(side => (ts.isNumericLiteral(side) ? side.text : 'n'))
    .join(` ${operator} `);
  if (!some.has(shape) && !none.has(shape)) return undefined;

  const operand = shape.startsWith('n') ? node.left : node.right;
  const call = asOperatorCall(snippet, unwrap(operand), /^(count|longCount)$/);
  // A promise, or the undefined of an optional chain, does not compare as a count does.
  if (!call || !(snippet.checker.getTypeAtLocation(operand).flags & ts.TypeFlags.Number)) return;

  const any = `any${call.suffix}`;
  const not = none.has(shape) ? '!' : '';
  const mark = markOf(snippet, call.name);
  const edits = keepOnly(snippet, node, operand, not);
  // `any` stops early, so the callbacks run less often.
  const makeFix = hasSideEffects(snippet, call.node) ? changingFix : fix;
  return {
    ...mark,
    message: `\`${call.name.text}\` finds how many there are, which can mean reading them all. \`${not}${any}\` asks what you want to know, and stops at the first.`,
    fixes: edits ? [makeFix(`Ask with ${not}${any}()`, replace(mark, any), ...edits)] : [],
  };
};

/** Reduces a comparison to one operand. A call, an `await` and a `!` all bind tighter than a comparison, so none needs parentheses. */
function keepOnly(
  snippet: Snippet,
  comparison: ts.Expression,
  operand: ts.Expression,
  prefix: string,
): Edit[] | undefined {
  const dropsParentheses =
    !prefix && ts.isCallExpression(operand) && ts.isParenthesizedExpression(comparison.parent);
  const whole =
    (dropsParentheses && placeOf(snippet, comparison.parent)) || placeOf(snippet, comparison);
  const kept = placeOf(snippet, operand);
  if (!whole || !kept) return undefined;
  const before = { start: whole.start, end: kept.start };
  const after = { start: kept.end, end: whole.end };
  // `return(0 < n)` must not run together, and a comment after `return` could end the statement.
  const space = /[\w$]/.test(snippet.source.charAt(whole.start - 1)) ? ' ' : '';
  return [
    replace(before, space + prefix),
    replace(after, commentsIn(snippet, before) + commentsIn(snippet, after)),
  ];
}
