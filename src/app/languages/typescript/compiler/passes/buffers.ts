import type { AnyNode, CallExpression, NewExpression } from 'acorn';
import { simple } from 'acorn-walk';
import { runtimeName } from '../../../../program/program.ts';
import type { Pass } from './pass.ts';

const collectors = new Set(['Array.from', 'Set', 'Map']);

/** JavaScript's own ways to buffer a sequence get the engine's limit, or they could crash the tab. */
export const boundBuffers: Pass = ({ tree, code, edits }) => {
  const bound = (node: AnyNode): void => edits.wrap(node, `${runtimeName}.bounded((`, '))');

  const boundSpreads = (elements: (AnyNode | null)[]): void => {
    for (const element of elements) {
      if (element?.type === 'SpreadElement') bound(element.argument);
    }
  };

  const boundArguments = ({ callee, arguments: args }: CallExpression | NewExpression): void => {
    boundSpreads(args);
    const isCollector =
      callee.end - callee.start <= 'Array.from'.length &&
      collectors.has(code.slice(callee.start, callee.end));
    if (isCollector && args.length > 0 && args[0].type !== 'SpreadElement') bound(args[0]);
  };

  simple(tree, {
    ArrayExpression: ({ elements }) => boundSpreads(elements),
    CallExpression: boundArguments,
    NewExpression: boundArguments,
  });
};
