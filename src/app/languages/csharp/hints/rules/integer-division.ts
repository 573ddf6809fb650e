import { isIntegral, isNumeric, specialOf } from '../../symbols/type-facts.ts';
import { operatorCall } from '../operators.ts';
import { unwrap } from '../outline.ts';
import { fix, hint, insert, type Rule } from '../rule.ts';

export const integerDivision: Rule = (outline, node) => {
  const isWidened = node.kind === 'conversion' && isNumeric(node.type) && !isIntegral(node.type);
  const division = isWidened ? node.operand : node;
  if (division.kind !== 'binary' || division.operator.name !== '/' || !isIntegral(division.type))
    return undefined;
  // Without a conversion, only a sum divided by a count is surely meant to have a fraction.
  if (
    !isWidened &&
    !(
      operatorCall(unwrap(division.left), /^Sum$/) &&
      /\b(Count|Length)\b/.test(outline.text.slice(division.right.start, division.end))
    )
  )
    return undefined;

  const { left } = division;
  const cast = `(${isWidened ? specialOf(node.type) : 'double'})`;
  const parent = outline.parentOf(division);
  const mayHoldFraction =
    isWidened ||
    parent?.kind === 'interpolatedString' ||
    parent?.kind === 'dump' ||
    (parent?.kind === 'call' && /^(Write|Dump)/.test(parent.method.name));
  return hint(
    division,
    'Both sides are integers, so `/` drops the fraction: `7 / 2` is 3. To keep it, make one side a `double` or a `decimal` before dividing.',
    mayHoldFraction &&
      fix(
        'Keep the fraction',
        true,
        ...(left.kind === 'binary' && division.start === left.start
          ? [insert(left.start, `${cast}(`), insert(left.end, ')')]
          : [insert(division.start, cast)]),
      ),
  );
};
