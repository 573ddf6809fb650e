import { appendCall, isLazy } from '../operators.ts';
import { unwrap } from '../outline.ts';
import { fix, hint, insert, type Rule } from '../rule.ts';

const title = 'Run it and show the result with Dump()';

export const neverEnumerated: Rule = (outline, node) => {
  if (node.kind === 'expressionStatement' && isLazy(unwrap(node.expression))) {
    return hint(
      node.expression,
      'This query never runs: nothing reads it. An operator gives a new sequence, and leaves its source as it was.',
      fix(title, true, ...appendCall(outline, node.expression, 'Dump()')),
    );
  }
  if (
    node.kind !== 'localDeclaration' ||
    !isLazy(outline.valueOf(node.local)) ||
    outline.usesOf(node.local).length > 0
  )
    return undefined;

  const { name, declaration } = node.local;
  const semicolon = /^\s*;/.exec(outline.text.slice(node.initializer?.end))?.[0];
  const indent = /[ \t]*/.exec(
    outline.text.slice(outline.text.lastIndexOf('\n', declaration.start) + 1),
  )?.[0];
  const end = (node.initializer?.end ?? 0) + (semicolon?.length ?? 0);
  return hint(
    declaration,
    `\`${name}\` never runs. A query does nothing until something reads it, such as \`foreach\`, \`ToList\` or \`Dump\`.`,
    semicolon !== undefined && fix(title, true, insert(end, `\n${indent}${name}.Dump();`)),
  );
};
