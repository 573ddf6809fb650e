import { isScalar, unpack, type ValueNode } from '../snapshot/nodes.ts';

/** The values directly inside a node that an export writes out. */
export function childrenOf(node: ValueNode): readonly ValueNode[] {
  if (isScalar(node)) return [];
  switch (node.kind) {
    case 'collection': {
      const elements = node.items.map(item => unpack(item, node));
      return node.key === undefined ? elements : [node.key, ...elements];
    }
    case 'object':
      return node.values;
    case 'promise':
      return node.state === 'pending' ? [] : [node.value];
    default:
      return [];
  }
}
