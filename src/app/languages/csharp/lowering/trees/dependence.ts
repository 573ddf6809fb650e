// Which parts of a lambda need the database. The others are computed before the query runs.
import type { BoundExpression, BoundLambda } from '../../binding/tree.ts';
import { operandsOf } from '../../binding/tree/children.ts';
import type { ParameterSymbol } from '../../symbols/members.ts';
import { isLibraryType } from '../../symbols/type-facts.ts';

/** Undefined for a lambda with statements. */
export function resultOf({ function: { body } }: BoundLambda): BoundExpression | undefined {
  const [only] = body.statements;
  return body.statements.length === 1 && only.kind === 'return' ? only.value : undefined;
}

function childrenOf(node: BoundExpression): readonly (BoundExpression | undefined)[] {
  switch (node.kind) {
    case 'binary':
    case 'coalesce':
      return [node.left, node.right];
    case 'assignment':
      return [node.target, node.value];
    case 'conditional':
      return [node.condition, node.whenTrue, node.whenFalse];
    case 'lambda':
      return [resultOf(node)];
    default:
      return operandsOf(node);
  }
}

/** Each row would get a value of its own from it. */
export function isRandom(node: BoundExpression): boolean {
  if (node.kind !== 'call') return false;
  const { containingType, name } = node.method;
  return (
    isLibraryType(containingType, 'System.Random') ||
    (isLibraryType(containingType, 'System.Guid') && name === 'NewGuid')
  );
}

const isSubquery = (node: BoundExpression): boolean =>
  node.kind === 'call' && isLibraryType(node.method.containingType, 'System.Linq.Queryable');

/** `rows` are the parameters of the lambdas around the node. */
export function needsDatabase(node: BoundExpression, rows: ReadonlySet<ParameterSymbol>): boolean {
  if (node.constant !== undefined) return false;
  if (node.kind === 'parameter') return rows.has(node.parameter);
  if (isSubquery(node) || isRandom(node)) return true;
  return childrenOf(node).some(child => child !== undefined && needsDatabase(child, rows));
}
