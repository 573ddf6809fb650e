import { hasKind, type ValueNode } from '../snapshot/nodes.ts';

/** The number that a node stands for, if it does. */
export function numberOf(node: ValueNode | undefined): number | bigint | undefined {
  if (typeof node === 'number') return node;
  if (hasKind(node, 'number')) return Number(node.text);
  return hasKind(node, 'bigint') ? BigInt(node.text.slice(0, -1)) : undefined;
}

export function isNullish(node: ValueNode | undefined): boolean {
  return node == null || hasKind(node, 'undefined');
}

/** How many digits follow the point when the number is written out. */
export function decimalsOf(value: number | bigint): number {
  if (Number.isInteger(value)) return 0;
  const [digits, exponent = '0'] = String(value).split('e');
  const fraction = digits.split('.').at(1) ?? '';
  return Math.max(0, fraction.length - Number(exponent));
}
