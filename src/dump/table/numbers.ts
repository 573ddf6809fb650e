import Big from 'big.js';
import { hasKind, type ValueNode } from '../snapshot/nodes.ts';

/** A `Big` is an exact decimal. */
export type Numeric = number | bigint | Big;

/** The number that a node stands for, if it does. */
export function numberOf(node: ValueNode | undefined): Numeric | undefined {
  if (typeof node === 'number') return node;
  if (hasKind(node, 'number')) return Number(node.text);
  if (hasKind(node, 'formatted') && node.form === 'number') return new Big(node.value);
  return hasKind(node, 'bigint') ? BigInt(node.text.slice(0, -1)) : undefined;
}

export function isNullish(node: ValueNode | undefined): boolean {
  return node == null || hasKind(node, 'undefined');
}

export function compareNumbers(a: Numeric, b: Numeric): number {
  if (typeof a !== 'object' && typeof b !== 'object') return a < b ? -1 : a > b ? 1 : 0;
  // A `Big` cannot be infinite, but the other number can.
  if (Math.abs(Number(a)) === Infinity || Math.abs(Number(b)) === Infinity) {
    return Math.sign(Number(a) - Number(b));
  }
  return new Big(String(a)).cmp(String(b));
}

/** A fraction that ends in a long run of zeros or nines, and then a few stray digits. */
const roundingError = /\.(\d*?)(?:0{5,}|9{5,})\d{1,5}$/;
const minDigitsOfRoundingError = 15;

/** A number as a table shows it: 469935.24999999994 is 469935.25. Any other keeps its digits. */
export function withoutRoundingError(value: number): string {
  const text = String(value);
  if (text.length < minDigitsOfRoundingError) return text;
  const decimals = roundingError.exec(text)?.[1].length;
  const digits = text.replace(/^[-0.]+|\./g, '').length;
  return decimals === undefined || digits < minDigitsOfRoundingError
    ? text
    : value.toFixed(decimals);
}

/** The text of a number in a table's cell, if the node is a number. */
export function shownNumber(node: ValueNode | undefined): string | undefined {
  if (typeof node === 'number') return withoutRoundingError(node);
  if (hasKind(node, 'number') || hasKind(node, 'bigint')) return node.text;
  return hasKind(node, 'formatted') && node.form === 'number' ? node.text : undefined;
}

/** How many digits follow the point when the number is written out with no exponent. */
export function decimalsOf(text: string): number {
  const fraction = /\.(\d+)/.exec(text)?.[1] ?? '';
  const exponent = /\de([-+]?\d+)/i.exec(text)?.[1] ?? '0';
  return Math.max(0, fraction.length - Number(exponent));
}
