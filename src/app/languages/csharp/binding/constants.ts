import { integralRanges, specialOf, withoutEnum } from '../symbols/type-facts.ts';
import type { Type } from '../symbols/types.ts';
import { parseDecimal, roundToDecimal } from '../syntax/decimal-value.ts';
import type {
  BinaryOperatorName,
  ConstantValue,
  DecimalValue,
  TypeKeyword,
  UnaryOperatorName,
} from '../syntax/tree.ts';

export const overflow = Symbol('overflow');
export const divisionByZero = Symbol('division by zero');

/** Undefined leaves the work to the run time. */
export type Folded = ConstantValue | undefined | typeof overflow | typeof divisionByZero;

const keywordOf = (type: Type): TypeKeyword => specialOf(withoutEnum(type)) ?? 'object';
const isDecimal = (value: ConstantValue): value is DecimalValue =>
  typeof value === 'object' && value !== null;
const powerOfTen = (exponent: number): bigint => 10n ** BigInt(exponent);

export function fitsIn(value: bigint, type: Type): boolean {
  const range = integralRanges[keywordOf(type)];
  return range !== undefined && range[0] <= value && value <= range[1];
}

export function integerOf(value: bigint, type: Type, isChecked: boolean): Folded {
  const keyword = keywordOf(type);
  const [least, greatest] = integralRanges[keyword] ?? [0n, 0n];
  if (isChecked && (value < least || value > greatest)) return overflow;
  const count = greatest - least + 1n;
  const wrapped = ((((value - least) % count) + count) % count) + least;
  return keyword === 'long' || keyword === 'ulong' ? wrapped : Number(wrapped);
}

export function zeroOf(type: Type): ConstantValue | undefined {
  const keyword = keywordOf(type);
  if (keyword === 'bool') return false;
  if (keyword === 'decimal') return { mantissa: 0n, scale: 0 };
  if (keyword === 'long' || keyword === 'ulong') return 0n;
  return keyword === 'double' || keyword === 'float' || keyword in integralRanges ? 0 : undefined;
}

export function sameConstant(first: ConstantValue, second: ConstantValue): boolean {
  if (!isDecimal(first) || !isDecimal(second)) return first === second;
  return foldDecimals('==', first, second) === true;
}

export function foldConversion(
  value: ConstantValue,
  from: Type,
  to: Type,
  isChecked: boolean,
): Folded {
  const source = keywordOf(from);
  const target = keywordOf(to);
  const isReal = source === 'double' || source === 'float';
  if (target === 'double' || target === 'float') {
    const number = isDecimal(value)
      ? (value.isNegativeZero ? -0 : Number(value.mantissa)) / Number(powerOfTen(value.scale))
      : Number(value);
    return target === 'float' ? Math.fround(number) : number;
  }
  if (isDecimal(value))
    return target === 'decimal'
      ? value
      : integerOf(value.mantissa / powerOfTen(value.scale), to, true);
  if (typeof value !== 'number' && typeof value !== 'bigint') return undefined;
  if (!isReal)
    return target === 'decimal'
      ? { mantissa: BigInt(value), scale: 0 }
      : integerOf(BigInt(value), to, isChecked);

  const number = Number(value);
  if (target === 'decimal') {
    const rounded = Number(number.toPrecision(source === 'float' ? 7 : 15));
    return (Number.isFinite(number) && parseDecimal(rounded.toExponential())) || overflow;
  }
  const whole = Number.isFinite(number)
    ? integerOf(BigInt(Math.trunc(number)), to, true)
    : overflow;
  return whole === overflow && !isChecked ? zeroOf(to) : whole;
}

export function foldUnary(
  operator: UnaryOperatorName,
  value: ConstantValue,
  type: Type,
  isChecked: boolean,
): Folded {
  if (operator === '+') return value;
  if (operator === '!') return !value;
  if (isDecimal(value)) {
    const { mantissa, scale, isNegativeZero } = value;
    return { mantissa: -mantissa, scale, isNegativeZero: mantissa === 0n && !isNegativeZero };
  }
  if (!(keywordOf(type) in integralRanges)) return -Number(value);
  const integer = BigInt(value ?? 0);
  return operator === '~' ? integerOf(~integer, type, false) : integerOf(-integer, type, isChecked);
}

export function foldBinary(
  operator: BinaryOperatorName,
  left: ConstantValue,
  right: ConstantValue,
  type: Type,
  isChecked: boolean,
): Folded {
  const keyword = keywordOf(type);
  if (isDecimal(left) && isDecimal(right)) return foldDecimals(operator, left, right);
  if (keyword in integralRanges)
    return foldIntegers(operator, BigInt(left as number), BigInt(right as number), type, isChecked);
  if (typeof left === 'number' && typeof right === 'number') {
    const result = compare(operator, left, right) ?? foldReals(operator, left, right);
    return keyword === 'float' && typeof result === 'number' ? Math.fround(result) : result;
  }
  if (operator === '==') return left === right;
  if (operator === '!=' || operator === '^') return left !== right;
  if (keyword === 'bool')
    return operator === '&&' || operator === '&' ? left && right : left || right;
  return [left, right].every(part => part === null || typeof part === 'string')
    ? `${left ?? ''}${right ?? ''}`
    : undefined;
}

function compare<T extends number | bigint>(
  operator: BinaryOperatorName,
  left: T,
  right: T,
): boolean | undefined {
  switch (operator) {
    case '==':
      return left === right;
    case '!=':
      return left !== right;
    case '<':
      return left < right;
    case '<=':
      return left <= right;
    case '>':
      return left > right;
    case '>=':
      return left >= right;
    default:
      return undefined;
  }
}

function foldReals(operator: BinaryOperatorName, left: number, right: number): number {
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  if (operator === '*') return left * right;
  return operator === '/' ? left / right : left % right;
}

function foldIntegers(
  operator: BinaryOperatorName,
  left: bigint,
  right: bigint,
  type: Type,
  isChecked: boolean,
): Folded {
  const bits = keywordOf(type).endsWith('long') ? 64 : 32;
  const shift = right & BigInt(bits - 1);
  switch (operator) {
    case '+':
      return integerOf(left + right, type, isChecked);
    case '-':
      return integerOf(left - right, type, isChecked);
    case '*':
      return integerOf(left * right, type, isChecked);
    case '/':
      return right === 0n ? divisionByZero : integerOf(left / right, type, isChecked);
    case '%':
      return right === 0n ? divisionByZero : integerOf(left % right, type, false);
    case '&':
      return integerOf(left & right, type, false);
    case '|':
      return integerOf(left | right, type, false);
    case '^':
      return integerOf(left ^ right, type, false);
    case '<<':
      return integerOf(left << shift, type, false);
    case '>>':
      return integerOf(left >> shift, type, false);
    case '>>>':
      return integerOf(BigInt.asUintN(bits, left) >> shift, type, false);
    default:
      return compare(operator, left, right);
  }
}

function foldDecimals(
  operator: BinaryOperatorName,
  left: DecimalValue,
  right: DecimalValue,
): Folded {
  const scale = Math.max(left.scale, right.scale);
  const first = left.mantissa * powerOfTen(scale - left.scale);
  const second = right.mantissa * powerOfTen(scale - right.scale);
  switch (operator) {
    case '+':
      return roundToDecimal(first + second, scale) ?? overflow;
    case '-':
      return roundToDecimal(first - second, scale) ?? overflow;
    case '*':
      return roundToDecimal(left.mantissa * right.mantissa, left.scale + right.scale) ?? overflow;
    case '/':
      return second === 0n
        ? divisionByZero
        : divideDecimals(first, second, left.scale - right.scale);
    case '%':
      if (second === 0n) return divisionByZero;
      return first % second === first ? left : roundToDecimal(first % second, scale);
    default:
      return compare(operator, first, second);
  }
}

function divideDecimals(dividend: bigint, divisor: bigint, naturalScale: number): Folded {
  const sign = divisor < 0n ? -1n : 1n;
  const quotient = roundToDecimal(sign * dividend * powerOfTen(28), 28, sign * divisor);
  if (!quotient) return overflow;
  const isExact = (dividend * powerOfTen(quotient.scale)) % divisor === 0n;
  let { mantissa, scale } = quotient;
  for (; scale > (isExact ? Math.max(0, naturalScale) : 0) && mantissa % 10n === 0n; scale--)
    mantissa /= 10n;
  return { mantissa, scale };
}
