import { mayHaveEffects, nameSpanOf, operatorCall } from '../operators.ts';
import { unwrap } from '../outline.ts';
import { fix, hint, insert, replace, type Rule } from '../rule.ts';

const meansAny: Record<string, boolean | undefined> = {
  '>0': true,
  '!=0': true,
  '>=1': true,
  '==0': false,
  '<1': false,
  '<=0': false,
};

export const countForAny: Rule = (outline, node) => {
  if (node.kind !== 'binary') return undefined;
  const call = operatorCall(unwrap(node.left), /^(Long)?Count$/);
  const isAny = meansAny[`${node.operator.name}${node.right.constant}`];
  const name = call && nameSpanOf(outline, call);
  if (!call || !name || isAny === undefined) return undefined;

  const not = isAny ? '' : '!';
  const rest = outline.text.slice(call.end, node.end);
  const edits = [
    insert(node.start, not),
    replace(name, 'Any'),
    replace({ start: call.end, end: node.end }, ''),
  ];
  return hint(
    name,
    `\`${call.method.name}\` finds how many there are, which can mean reading them all. \`${not}Any\` asks what you want to know, and stops at the first.`,
    !/[/()]/.test(rest) && fix(`Ask with ${not}Any()`, mayHaveEffects(outline, call), ...edits),
  );
};
