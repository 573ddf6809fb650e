import { simple } from 'acorn-walk';
import { runtimeName } from '../../../../program/program.ts';
import type { Pass } from './pass.ts';

/** Lets the sandbox see what `orderby` and a second `from` yield, to tell which clause was at fault. */
export const watchClauses: Pass = ({ tree, edits, translation, origins }) => {
  if (translation.calls.length === 0) return;
  const operators = new Map(translation.calls.map(({ generated, name }) => [generated, name]));
  let sortKeys = 0;

  simple(tree, {
    CallExpression({ callee, arguments: [selector] }) {
      if (callee.type !== 'MemberExpression' || selector?.type !== 'ArrowFunctionExpression')
        return;
      const operator = operators.get(origins.translatedOffset(callee.property.start) ?? -1) ?? '';
      if (operator === 'selectMany') {
        edits.wrap(selector.body, `${runtimeName}.clauses.sequence((`, '))');
      } else if (/^(order|then)By/.test(operator)) {
        edits.wrap(selector.body, `${runtimeName}.clauses.sortKey(${sortKeys++}, (`, '))');
      }
    },
  });
};
