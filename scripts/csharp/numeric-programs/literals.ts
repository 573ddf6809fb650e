import type { Chooser } from './chooser.ts';

const integerBits = {
  sbyte: 8,
  byte: 8,
  short: 16,
  ushort: 16,
  char: 16,
  int: 32,
  uint: 32,
  long: 64,
  ulong: 64,
};

export type IntegerType = keyof typeof integerBits;
export type NumericType = IntegerType | 'float' | 'double' | 'decimal';

const integerTypes = Object.keys(integerBits) as IntegerType[];
export const numericTypes: NumericType[] = [
  ...integerTypes,
  'int',
  'long',
  'float',
  'double',
  'double',
  'decimal',
  'decimal',
];

export const isInteger = (type: NumericType): type is IntegerType => type in integerBits;
export const isSigned = (type: NumericType): boolean =>
  ['sbyte', 'short', 'int', 'long'].includes(type);

/** Zeros, fives and nines make the ties and the carries. */
const digits = (choose: Chooser, maxCount: number): string =>
  choose.text([...(choose.oneIn(3) ? '0059' : '0123456789')], maxCount);

function integerLiteral(choose: Chooser, type: IntegerType): string {
  const bits = integerBits[type];
  const nearPowerOfTwo =
    (1n << BigInt(choose.pick([bits - 1, bits, choose.below(bits)]))) + BigInt(choose.below(3) - 1);
  const raw = choose.pick([
    BigInt(choose.below(12) - 3),
    nearPowerOfTwo,
    BigInt(digits(choose, 20)),
  ]);
  return `(${type})(${(isSigned(type) ? BigInt.asIntN : BigInt.asUintN)(bits, raw)})`;
}

export function literal(choose: Chooser, type: NumericType): string {
  if (isInteger(type)) return integerLiteral(choose, type);
  if (choose.oneIn(12)) {
    const limits =
      type === 'decimal' ? 'Zero MinusOne' : 'NaN Epsilon PositiveInfinity NegativeInfinity';
    return `${type}.${choose.word(`MinValue MaxValue ${limits}`)}`;
  }
  const sign = choose.oneIn(3) ? '-' : '';
  const whole = choose.oneIn(4) ? '0' : digits(choose, choose.pick([1, 4, 20]));
  const fraction = choose.oneIn(5) ? '' : `.${digits(choose, choose.pick([2, 4, 28]))}`;
  const exponent = choose.oneIn(5) ? `e${choose.below(32) - 24}` : '';
  return `(${sign}${whole}${fraction}${exponent}${{ float: 'f', double: 'd', decimal: 'm' }[type]})`;
}
