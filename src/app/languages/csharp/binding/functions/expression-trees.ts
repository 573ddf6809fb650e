import { errors } from '../../diagnostics/errors.ts';
import type { TreeConstruct } from '../../diagnostics/call-errors.ts';
import { type Context, report } from '../context.ts';
import type { BoundExpression } from '../tree.ts';

const refused: Partial<Record<BoundExpression['kind'], TreeConstruct>> = {
  conditionalAccess: '?.',
  tuple: 'a tuple',
  switchExpression: 'a switch',
  assignment: 'an assignment',
  compoundAssignment: 'an assignment',
  increment: 'an assignment',
  throwExpression: 'a throw',
  with: "'with'",
  collection: '[…]',
  fromEnd: '^',
  range: 'a range',
};

function constructOf(node: BoundExpression): TreeConstruct | undefined {
  if (node.kind === 'call')
    return node.method.methodKind === 'localFunction' ? 'a local function' : undefined;
  if (node.kind !== 'is') return refused[node.kind];
  const { pattern } = node;
  return pattern.kind === 'object' && !pattern.variable && pattern.subpatterns.length === 0
    ? undefined
    : 'a pattern';
}

/** Expression trees have no nodes for the newer parts of C#. `written` is every expression in the lambda. */
export function checkExpressionTree(context: Context, written: readonly BoundExpression[]): void {
  for (const node of written) {
    const construct = constructOf(node);
    if (construct) return report(context, node, errors.notInExpressionTree(construct));
  }
}
