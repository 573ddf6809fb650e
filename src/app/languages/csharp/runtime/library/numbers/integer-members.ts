import { checkRange } from '../../core/arithmetic.ts';
import { divideByZero, overflow } from '../../core/failures.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import { tupleType, ValueTuple } from '../../core/tuples.ts';
import { type Arithmetic, arithmeticStatics, receiverStatics } from './common-members.ts';
import { creationStatics } from './creation.ts';
import { type Integer, type IntegerKind, integerKindOf } from './integer-kinds.ts';
import { integerParser, parsingStatics } from './parsing.ts';
import { addStatics, compareIntegers, integerTypes } from './types.ts';

function arithmeticOf(kind: IntegerKind): Arithmetic<Integer> {
  function checkDivisor(dividend: Integer, divisor: Integer): bigint {
    if (!divisor) throw divideByZero();
    if (kind.bits >= 32 && dividend === kind.min && Number(divisor) === -1) throw overflow();
    return BigInt(divisor);
  }
  return {
    zero: kind.wrap(0),
    one: kind.wrap(1),
    add: (first, second) => kind.wrap(BigInt(first) + BigInt(second)),
    subtract: (first, second) => kind.wrap(BigInt(first) - BigInt(second)),
    multiply: (first, second) => kind.wrap(BigInt(first) * BigInt(second)),
    divide: (first, second) => kind.wrap(BigInt(first) / checkDivisor(first, second)),
    remainder: (first, second) => kind.wrap(BigInt(first) % checkDivisor(first, second)),
    negate: value => kind.wrap(-value),
    compare: compareIntegers,
  };
}

function checkedOperators(kind: IntegerKind): object {
  const checked = (result: bigint): Integer => kind.narrow(checkRange(result, kind.min, kind.max));
  return {
    op_CheckedAddition: (first: Integer, second: Integer) =>
      checked(BigInt(first) + BigInt(second)),
    op_CheckedSubtraction: (first: Integer, second: Integer) =>
      checked(BigInt(first) - BigInt(second)),
    op_CheckedMultiply: (first: Integer, second: Integer) =>
      checked(BigInt(first) * BigInt(second)),
    op_CheckedUnaryNegation: (value: Integer) => checked(-BigInt(value)),
    op_CheckedIncrement: (value: Integer) => checked(BigInt(value) + 1n),
    op_CheckedDecrement: (value: Integer) => checked(BigInt(value) - 1n),
  };
}

function integerStatics(type: RuntimeType): object {
  const kind = integerKindOf(type);
  const arithmetic = arithmeticOf(kind);
  const countOnes = (value: Integer): number =>
    kind.unsigned(value).toString(2).replaceAll('0', '').length;
  return {
    ...receiverStatics(type),
    ...arithmeticStatics(type, arithmetic),
    ...checkedOperators(kind),
    ...creationStatics(type),
    ...parsingStatics(integerParser(kind)),
    MinValue: () => kind.min,
    MaxValue: () => kind.max,
    PopCount: (value: Integer) => kind.wrap(countOnes(value)),
    IsPow2: (value: Integer) => value > 0 && countOnes(value) === 1,
    DivRem: (left: Integer, right: Integer) =>
      new ValueTuple(
        tupleType([type, type], ['Quotient', 'Remainder']),
        arithmetic.divide(left, right),
        arithmetic.remainder(left, right),
      ),
    Abs(value: Integer): Integer {
      if (value >= 0) return value;
      if (value === kind.min)
        throw overflow('Negating the minimum value of a twos complement number is invalid.');
      return -value;
    },
  };
}

for (const type of integerTypes) addStatics(type, integerStatics(type));
