import { nameSpanOf, operatorCall, sourceOf } from '../operators.ts';
import { fix, hint, replace, type Rule } from '../rule.ts';

/** A check before it, or a `catch` around it, shows that the writer has thought of no match. */
const isGuard = (kind: string): boolean => ['if', 'conditional', 'try'].includes(kind);

export const unmatchedFirst: Rule = (outline, node) => {
  const call = operatorCall(node, /^(First|Last)$/);
  const name = call && nameSpanOf(outline, call);
  if (!call || !name || (call.arguments.length === 1 && !operatorCall(sourceOf(call), /^Where$/)))
    return undefined;
  if (outline.ancestorsOf(call).some(({ kind }) => isGuard(kind))) return undefined;

  const other = `${call.method.name}OrDefault`;
  const parent = outline.parentOf(call);
  const isDereferenced = parent !== undefined && 'receiver' in parent;
  return hint(
    name,
    `\`${call.method.name}\` throws if nothing matches. If that can happen, use \`${other}\` and check what it gives.`,
    !isDereferenced && fix(`Use ${other}`, true, replace(name, other)),
  );
};
