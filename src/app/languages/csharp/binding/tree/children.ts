import type { BoundExpression } from './expressions.ts';

/** The operands that are always evaluated, in order. It serves the kinds that do not branch. */
export function operandsOf(node: BoundExpression): readonly (BoundExpression | undefined)[] {
  if ('arguments' in node) {
    const args = node.evaluationOrder?.map(index => node.arguments[index]) ?? node.arguments;
    return node.kind === 'objectCreation'
      ? [...args, ...(node.initializer?.steps ?? [])]
      : [node.receiver, ...args];
  }
  switch (node.kind) {
    case 'let':
      return [node.value, node.body];
    case 'arrayElement':
      return [node.array, ...node.indexes];
    case 'indexAccess':
      return [node.receiver, node.index];
    case 'rangeAccess':
      return [node.receiver, node.range];
    case 'with':
      return [node.operand, ...node.initializer.steps];
    case 'arrayCreation':
      return [...node.sizes, ...(node.elements ?? [])];
    case 'tuple':
    case 'anonymousObject':
    case 'collection':
      return node.elements.map(element => (element.kind === 'spread' ? element.source : element));
    case 'interpolatedString':
      return node.parts.map(part => (typeof part === 'string' ? undefined : part.value));
    case 'range':
      return [node.from, node.to];
    case 'compoundAssignment':
      return [node.target, node.value];
    case 'increment':
      return [node.target];
    case 'query':
      return [node.expression];
    case 'error':
      return node.children;
    default:
      return 'operand' in node ? [node.operand] : 'receiver' in node ? [node.receiver] : [];
  }
}
