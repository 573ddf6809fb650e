import type { AnyNode, CallExpression } from 'acorn';
import { ancestor } from 'acorn-walk';
import { isTraced } from '../../../../program/trace-operators.ts';
import {
  type TraceDescription,
  tracerName,
  type TraceSite,
  type TraceTerms,
} from '../../../../program/trace.ts';
import type { PassContext } from './pass.ts';
import { locateCall, type MethodCall } from './trace-places.ts';

const terms: TraceTerms = {
  fieldSeparator: ': ',
  dump: 'dump()',
  toList: 'toArray()',
  loop: 'for…of',
};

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
 * `xs.where(announce(0, p))`. The receiver and the member access are not touched, so a method of the
 * same name on another object, an optional chain and every error message work as they do untraced.
 */
export function traceOperators(context: PassContext): TraceDescription {
  const { tree, edits } = context;
  const sites: TraceSite[] = [];

  function announce({ arguments: args, end }: CallExpression, site: number): void {
    const opening = `${tracerName}.announce(${site}, `;
    const last = args.at(-1);
    if (last) edits.wrap(last.type === 'SpreadElement' ? last.argument : last, `${opening}(`, '))');
    else edits.wrap({ start: end - ')'.length, end }, `...${opening}[])`, '');
  }

  ancestor(tree, {
    CallExpression(call, _state, ancestors) {
      const name = operatorOf(call);
      const places = name && locateCall(call as MethodCall, context);
      if (!places) return;
      announce(call, sites.length);
      sites.push({ operator: name, name, isInCallback: isInCallback(ancestors), ...places });
    },
  });
  return { sites, terms };
}
