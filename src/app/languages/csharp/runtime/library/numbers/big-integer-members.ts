import { argumentOutOfRange, divideByZero, exception, overflow } from '../../core/failures.ts';
import type { Reference } from '../../core/reference.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import { checkNotNegative } from './argument-checks.ts';
import { BigInteger, bitLength, wholePartOf } from './big-integer.ts';
import { type Arithmetic, arithmeticStatics } from './common-members.ts';
import type { AnyNumber } from './creation.ts';
import { fit } from './decimal-parts.ts';
import { Decimal } from './decimal.ts';
import { type IntegerKind, integerKinds } from './integer-kinds.ts';
import { iNumber } from './interfaces.ts';
import { type Parser, parsingStatics, wholeNumberOf } from './parsing.ts';
import { allow, scanBits, scanNumber } from './scan-number.ts';
import { addStatics } from './types.ts';

const abs = (value: bigint): bigint => (value < 0n ? -value : value);

const unary = (apply: (value: bigint) => bigint) => (operand: BigInteger) =>
  new BigInteger(apply(operand.value));

const binary =
  (apply: (first: bigint, second: bigint) => bigint) => (first: BigInteger, second: BigInteger) =>
    new BigInteger(apply(first.value, second.value));

function checkDivisor(divisor: bigint): bigint {
  if (divisor === 0n) throw divideByZero();
  return divisor;
}

const arithmetic: Arithmetic<BigInteger> = {
  zero: new BigInteger(0n),
  one: new BigInteger(1n),
  add: binary((first, second) => first + second),
  subtract: binary((first, second) => first - second),
  multiply: binary((first, second) => first * second),
  divide: binary((first, second) => first / checkDivisor(second)),
  remainder: binary((first, second) => first % checkDivisor(second)),
  negate: unary(value => -value),
  compare: (first, second) => first.CompareTo(second),
};

const parser: Parser = {
  kind: 'integer',
  parameter: 'value',
  zero: arithmetic.zero,
  failure: () => exception('FormatException', 'The value could not be parsed.'),
  read(text, style, settings) {
    if (style >= allow.hex) {
      const scanned = scanBits(text, style);
      return scanned && new BigInteger(BigInt.asIntN(scanned.bits, scanned.value));
    }
    const scanned = scanNumber(text, style, settings);
    const whole = scanned ? wholeNumberOf(scanned, Infinity) : null;
    return whole === null ? undefined : new BigInteger(whole);
  },
};

function greatestCommonDivisor(first: bigint, second: bigint): bigint {
  while (second !== 0n) [first, second] = [second, first % second];
  return abs(first);
}

function modPow({ value }: BigInteger, exponent: BigInteger, modulus: BigInteger): BigInteger {
  if (exponent.value < 0n) {
    const message = `exponent ('${exponent.value}') must be a non-negative value.`;
    throw Object.assign(argumentOutOfRange('exponent', message), { ActualValue: exponent });
  }
  let result = 1n % checkDivisor(modulus.value);
  for (const bit of exponent.value.toString(2))
    result = (result * result * (bit === '1' ? value : 1n)) % modulus.value;
  return new BigInteger(result);
}

/** Unlike a `long`, it drops the bits that a double has no room for, and does not round. */
function toDouble({ value }: BigInteger): number {
  const extra = BigInt(Math.max(bitLength(abs(value)) - 53, 0));
  const magnitude = Number((abs(value) >> extra) << extra);
  return value < 0n ? -magnitude : magnitude;
}

const converterTo = (kind: IntegerKind) => (operand: BigInteger) => {
  if (kind.bits >= 32) return kind.narrow(operand.value);
  const value = integerKinds.int.narrow(operand.value);
  if (!kind.contains(value)) throw overflow();
  return value;
};

const from = (value: AnyNumber): BigInteger => new BigInteger(wholePartOf(value));
const create = (_type: RuntimeType, value: AnyNumber | BigInteger): BigInteger =>
  value instanceof BigInteger ? value : from(value);

export const bigIntegerType: RuntimeType = defineType({
  name: 'System.Numerics.BigInteger',
  kind: 'struct',
  class: BigInteger,
  interfaces: () => [iNumber.of(bigIntegerType)],
  statics: {},
});

addStatics(bigIntegerType, {
  ...arithmeticStatics(bigIntegerType, arithmetic),
  ...parsingStatics(parser),
  MinusOne: () => new BigInteger(-1n),
  Add: arithmetic.add,
  Subtract: arithmetic.subtract,
  Multiply: arithmetic.multiply,
  Divide: arithmetic.divide,
  Remainder: arithmetic.remainder,
  Negate: arithmetic.negate,
  Compare: arithmetic.compare,
  Abs: unary(abs),
  GreatestCommonDivisor: binary(greatestCommonDivisor),
  Pow: ({ value }: BigInteger, exponent: number) =>
    new BigInteger(value ** BigInt(checkNotNegative(exponent, 'exponent'))),
  ModPow: modPow,
  DivRem(dividend: BigInteger, divisor: BigInteger, remainder: Reference<BigInteger>): BigInteger {
    remainder.value = arithmetic.remainder(dividend, divisor);
    return arithmetic.divide(dividend, divisor);
  },
  op_BitwiseAnd: binary((first, second) => first & second),
  op_BitwiseOr: binary((first, second) => first | second),
  op_ExclusiveOr: binary((first, second) => first ^ second),
  op_OnesComplement: unary(value => ~value),
  op_LeftShift: ({ value }: BigInteger, shift: number) => new BigInteger(value << BigInt(shift)),
  op_RightShift: ({ value }: BigInteger, shift: number) => new BigInteger(value >> BigInt(shift)),
  op_Implicit: from,
  op_Explicit: from,
  CreateChecked: create,
  CreateSaturating: create,
  CreateTruncating: create,
  ...Object.fromEntries(
    Object.entries(integerKinds).map(([keyword, kind]) => [`to_${keyword}`, converterTo(kind)]),
  ),
  to_double: toDouble,
  to_float: (operand: BigInteger) => Math.fround(toDouble(operand)),
  to_decimal: ({ value }: BigInteger) => Decimal.fromParts(fit(abs(value), 0), value < 0n),
});
