import type { BoundExpression } from '../../binding/tree.ts';
import { isReferenceType } from '../../symbols/type-facts.ts';
import { nameSpanOf, operatorCall } from '../operators.ts';
import type { Outline } from '../outline.ts';
import { fix, hint, replace, type Rule } from '../rule.ts';

function isDereferenced(outline: Outline, value: BoundExpression): boolean {
  const parent = outline.parentOf(value);
  if (!parent || !('receiver' in parent) || parent.kind === 'conditionalAccess') return false;
  // `value!.Name` says that the writer knows.
  return parent.receiver === value && outline.text[value.end] !== '!';
}

export const uncheckedDefault: Rule = (outline, node) => {
  const call = operatorCall(node, /^(First|Last|Single|ElementAt)OrDefault$/);
  const name = call && nameSpanOf(outline, call);
  if (
    !call ||
    !name ||
    !isReferenceType(call.type) ||
    call.method.parameters.some(parameter => parameter.name === 'defaultValue')
  )
    return undefined;

  const parent = outline.parentOf(call);
  const uses =
    parent?.kind === 'localDeclaration' && outline.valueOf(parent.local)
      ? outline.usesOf(parent.local)
      : [call];
  // Any other use of the variable may be a check.
  if (uses.length === 0 || !uses.every(use => isDereferenced(outline, use))) return undefined;

  const other = call.method.name.replace('OrDefault', '');
  return hint(
    name,
    `\`${call.method.name}\` gives null when it finds nothing, and this uses the result without checking. That is how a \`NullReferenceException\` begins. Check for null, or use \`?.\`.`,
    fix(`Use ${other}, which says that nothing was found`, true, replace(name, other)),
  );
};
