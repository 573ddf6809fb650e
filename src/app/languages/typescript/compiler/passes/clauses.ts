import type { AnyNode, Function as FunctionNode } from 'acorn';
import { recursive, simple } from 'acorn-walk';
import { runtimeName } from '../../../../program/program.ts';
import type { Pass } from './pass.ts';

const sortOperator = /^(?:order|then)By(?:Descending)?$/;

const isLambda = (node: AnyNode | undefined): node is AnyNode & FunctionNode =>
  node?.type === 'ArrowFunctionExpression' || node?.type === 'FunctionExpression';

function returnedValues({ body }: FunctionNode): AnyNode[] {
  if (body.type !== 'BlockStatement') return [body];
  const values: AnyNode[] = [];
  recursive(body, undefined, {
    Function() {},
    ReturnStatement: ({ argument }) => void (argument && values.push(argument)),
  });
  return values;
}

/** Lets the sandbox see sort keys and what a second `from` yields, to tell which was at fault. */
export const watchClauses: Pass = ({ tree, edits, translation, origins }) => {
  const clauses = new Set(translation.calls.map(({ generated }) => generated));
  let sortKeys = 0;

  simple(tree, {
    CallExpression({ callee, arguments: [selector, comparer] }) {
      if (callee.type !== 'MemberExpression' || callee.property.type !== 'Identifier') return;
      if (!isLambda(selector)) return;
      const { name, start } = callee.property;
      if (name === 'selectMany' && clauses.has(origins.translatedOffset(start) ?? -1)) {
        edits.wrap(selector.body, `${runtimeName}.clauses.sequence((`, '))');
      } else if (sortOperator.test(name) && !comparer) {
        const opening = `${runtimeName}.clauses.sortKey(${sortKeys++}, (`;
        for (const key of returnedValues(selector)) edits.wrap(key, opening, '))');
      }
    },
  });
};
