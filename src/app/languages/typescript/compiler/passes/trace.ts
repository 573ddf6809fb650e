import type { AnyNode, CallExpression } from 'acorn';
import { ancestor } from 'acorn-walk';
import { isTraced } from '../../../../sandbox/packs/trace/catalog.ts';
import { type Site, tracerName } from '../../../../sandbox/packs/trace/site.ts';
import type { Pass } from './pass.ts';
import { locateCall, type MethodCall } from './trace-spans.ts';

function operatorOf(node: AnyNode): string | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
  const { computed, property } = node.callee;
  return !computed && property.type === 'Identifier' && isTraced(property.name)
    ? property.name
    : undefined;
}

const isInCallback = (ancestors: AnyNode[]): boolean =>
  ancestors.some(
    (node, depth) => node.type.endsWith('FunctionExpression') && operatorOf(ancestors[depth - 1]),
  );

/**
 * Announces each call that may be an operator's, just before it is made: `xs.where(p)` becomes
 * `xs.where(at(0, p))`. The receiver and the member access stay as they are, so a namesake on another
 * object, an optional chain and every error message do too.
 */
export const traceOperators: Pass = context => {
  const { tree, edits } = context;
  const sites: Site[] = [];

  function announce({ arguments: args, end }: CallExpression, site: number): void {
    const at = `${tracerName}.at(${site}, `;
    const last = args.at(-1);
    if (last) edits.wrap(last.type === 'SpreadElement' ? last.argument : last, `${at}(`, '))');
    else edits.wrap({ start: end - ')'.length, end }, `...${at}[])`, '');
  }

  ancestor(tree, {
    CallExpression(call, _state, ancestors) {
      const name = operatorOf(call);
      const place = name && locateCall(call as MethodCall, context);
      if (!place) return;
      announce(call, sites.push({ name, isInCallback: isInCallback(ancestors), ...place }) - 1);
    },
  });
  edits.prepend(`${tracerName}.declare(${JSON.stringify(sites)});\n`);
};
