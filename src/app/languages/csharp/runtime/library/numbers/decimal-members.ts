import { arrayOf } from '../../core/arrays.ts';
import { argumentOutOfRange } from '../../core/failures.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import { type Arithmetic, arithmeticStatics } from './common-members.ts';
import { creationStatics } from './creation.ts';
import { maxMagnitude, maxScale } from './decimal-parts.ts';
import { Decimal } from './decimal.ts';
import { decimalParser, parsingStatics } from './parsing.ts';
import { checkRounding, rounding } from './rounding.ts';
import { addStatics, decimalType, intType, longType } from './types.ts';

const arithmetic: Arithmetic<Decimal> = {
  zero: new Decimal(0),
  one: new Decimal(1),
  add: (first, second) => first.add(second),
  subtract: (first, second) => first.subtract(second),
  multiply: (first, second) => first.multiply(second),
  divide: (first, second) => first.divide(second),
  remainder: (first, second) => first.remainder(second),
  negate: value => value.negate(),
  compare: (first, second) => first.compare(second),
};

function round(value: Decimal, decimals = 0, mode: number = rounding.toEven): Decimal {
  if (decimals < 0 || decimals > maxScale) {
    throw argumentOutOfRange(
      'decimals',
      'Decimal can only round to between 0 and 28 digits of precision.',
    );
  }
  checkRounding(mode);
  return value.round(decimals, mode);
}

function bitsOf({ parts: [magnitude, scale], isNegative }: Decimal): number[] {
  const words = [0n, 32n, 64n].map(shift => Number(BigInt.asIntN(32, magnitude >> shift)));
  return arrayOf(intType, [...words, (scale << 16) | (Number(isNegative) << 31)]);
}

const converterTo = (type: RuntimeType) => (value: Decimal) => value.toInteger(type);

addStatics(decimalType, {
  ...arithmeticStatics(decimalType, arithmetic),
  ...creationStatics(decimalType),
  ...parsingStatics(decimalParser),
  MinValue: () => Decimal.of(-maxMagnitude, 0),
  MaxValue: () => Decimal.of(maxMagnitude, 0),
  Add: arithmetic.add,
  Subtract: arithmetic.subtract,
  Multiply: arithmetic.multiply,
  Divide: arithmetic.divide,
  Remainder: arithmetic.remainder,
  Negate: arithmetic.negate,
  Compare: arithmetic.compare,
  Equals: decimalType.equals,
  Abs: (value: Decimal) => (value.isNegative ? value.negate() : value),
  IsNegative: (value: Decimal) => value.isNegative,
  IsPositive: (value: Decimal) => !value.isNegative,
  Round: round,
  RoundWithMode: (value: Decimal, mode: number) => round(value, 0, mode),
  Floor: (value: Decimal) => value.round(0, rounding.down),
  Ceiling: (value: Decimal) => value.round(0, rounding.up),
  Truncate: (value: Decimal) => value.round(0, rounding.toZero),
  ToInt32: converterTo(intType),
  ToInt64: converterTo(longType),
  ToDouble: (value: Decimal) => value.toDouble(),
  ToSingle: (value: Decimal) => value.toSingle(),
  GetBits: bitsOf,
});
