import type { BoundExpression } from '../../binding/tree.ts';
import type { ParameterSymbol } from '../../symbols/members.ts';
import type { Scope } from '../scope.ts';
import type { Tree } from './build.ts';
import type { Readers } from './readers.ts';

/** What the making of one expression tree shares. */
export interface TreeContext {
  readonly scope: Scope;
  readonly readers: Readers;
  /** The parameters of the tree's lambdas. */
  readonly rows: Set<ParameterSymbol>;
  /** The dispatcher. Passing it in keeps these files free of import cycles. */
  treeOf(node: BoundExpression): Tree;
}

export const sourceOf = ({ scope }: TreeContext, { start, end }: BoundExpression): string =>
  scope.module.program.syntax.text.slice(start, end);

export const untranslatable = (
  context: TreeContext,
  node: BoundExpression,
  reason: string,
): Tree => ({
  kind: 'untranslatable',
  reason,
  text: sourceOf(context, node),
});
