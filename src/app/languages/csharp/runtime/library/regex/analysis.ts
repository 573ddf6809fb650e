import type { Capture, Node } from './tree.ts';

function childrenOf(node: Node): Node[] {
  if (node.kind === 'sequence') return node.items;
  if (node.kind === 'alternation') return node.branches;
  return 'body' in node ? [node.body] : [];
}

const descendantsOf = (node: Node): Node[] => [node, ...childrenOf(node).flatMap(descendantsOf)];

export const capturesIn = (node: Node): Capture[] =>
  descendantsOf(node).filter(each => each.kind === 'capture');

/** The groups that capture whenever the node matches. */
export function certainCaptures(node: Node): Capture[] {
  const isOptional =
    node.kind === 'alternation' ||
    (node.kind === 'repeat' && node.min === 0) ||
    (node.kind === 'lookaround' && node.isNegative);
  if (isOptional) return [];
  return [...(node.kind === 'capture' ? [node] : []), ...childrenOf(node).flatMap(certainCaptures)];
}

export function canBeEmpty(node: Node): boolean {
  switch (node.kind) {
    case 'char':
      return false;
    case 'anchor':
    case 'lookaround':
      return true;
    case 'alternation':
      return node.branches.some(canBeEmpty);
    case 'repeat':
      return node.min === 0 || canBeEmpty(node.body);
    case 'backreference':
    case 'sequence':
    case 'atomic':
    case 'capture':
      return childrenOf(node).every(canBeEmpty);
  }
}

/** Whether it may try to match nothing before it tries to match something. */
export const mayPreferEmpty = (node: Node): boolean =>
  descendantsOf(node).some(
    each =>
      (each.kind === 'repeat' && each.isLazy && canBeEmpty(each)) ||
      (each.kind === 'alternation' && each.branches.slice(0, -1).some(canBeEmpty)),
  );
