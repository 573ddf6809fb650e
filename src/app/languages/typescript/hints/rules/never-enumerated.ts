import ts from 'typescript';
import type { Snippet } from '../../service/project.ts';
import { isLazyCall } from '../operators.ts';
import { fix, insert, isClause, markOf, placeOf } from '../places.ts';
import type { Advice, Rule } from '../rule.ts';
import { asMethodCall, isDiscarded } from '../tree.ts';
import { asVariable, type Variable } from '../variables.ts';

const title = 'Run it and show the result with dump()';

export const neverEnumerated: Rule = (snippet, node) => {
  if (ts.isCallExpression(node) && isDiscarded(node) && isLazyCall(snippet, node)) {
    return adviseOnStatement(snippet, node);
  }
  const variable = asVariable(snippet, node);
  const isUnused = variable?.uses.length === 0 && isLazyCall(snippet, variable.value);
  return isUnused ? adviseOnVariable(snippet, variable) : undefined;
};

function adviseOnStatement(snippet: Snippet, query: ts.CallExpression): Advice {
  const place = placeOf(snippet, query);
  const edits =
    place &&
    (isClause(snippet, query)
      ? [insert(place.start, 'dump('), insert(place.end, ')')]
      : [insert(place.end, '.dump()')]);
  return {
    ...markOf(snippet, asMethodCall(query)?.name ?? query.expression),
    message:
      'This query never runs: nothing reads it. An operator gives a new sequence, and leaves its source as it was.',
    fixes: edits ? [fix(title, ...edits)] : [],
  };
}

function adviseOnVariable(snippet: Snippet, variable: Variable): Advice | undefined {
  const { declaration, name, value } = variable;
  if (ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export) return undefined;
  const statement = declaration.parent.parent;
  const mark = markOf(snippet, name);
  const end = ts.isVariableStatement(statement)
    ? (placeOf(snippet, statement) ?? placeOf(snippet, value))?.end
    : undefined;
  const message = `\`${name.text}\` never runs. A query does nothing until something reads it, such as \`dump\`, \`toList\` or \`for…of\`.`;
  if (end === undefined) return { ...mark, message, fixes: [] };

  const { source } = snippet;
  const line = source.slice(source.lastIndexOf('\n', mark.start) + 1, mark.start);
  const indent = line.slice(0, line.length - line.trimStart().length);
  // A comment at the end of the line stays with its statement.
  const comment = /^[ \t]*\/\/.*/.exec(source.slice(end))?.[0] ?? '';
  const edit = insert(end + comment.length, `\n${indent}${name.text}.dump();`);
  return { ...mark, message, fixes: [fix(title, edit)] };
}
