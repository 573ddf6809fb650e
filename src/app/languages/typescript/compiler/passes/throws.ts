import type { AnyNode } from 'acorn';
import { simple } from 'acorn-walk';
import { runtimeName } from '../../../../program/program.ts';
import type { Pass } from './pass.ts';

const isNewError = (node: AnyNode): boolean =>
  node.type === 'NewExpression' &&
  node.callee.type === 'Identifier' &&
  /^(Type|Range)?Error$/.test(node.callee.name);

/** Only an `Error` has a stack, so the sandbox is told where any other value is thrown. */
export const watchThrows: Pass = ({ tree, code, edits, origins }) => {
  function watch(value: AnyNode): void {
    // esbuild's own helpers throw too, and have no place in the snippet.
    if (isNewError(value) || !origins.position(value.start)) return;
    edits.wrap(value, `${runtimeName}.thrown((`, '))');
  }
  simple(tree, {
    ThrowStatement: ({ argument }) => watch(argument),
    CallExpression({ callee, arguments: [reason] }) {
      const isRejection =
        callee.end - callee.start === 'Promise.reject'.length &&
        code.startsWith('Promise.reject', callee.start);
      if (isRejection && reason && reason.type !== 'SpreadElement') watch(reason);
    },
  });
};
