import { argumentOutOfRange, exception } from '../../core/failures.ts';
import { host } from '../../core/host.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import { hasSign } from '../formatting/digits.ts';
import { arithmeticStatics, receiverStatics } from './common-members.ts';
import { creationStatics } from './creation.ts';
import { powersOfTen } from './decimal-parts.ts';
import * as elementary from './elementary-functions.ts';
import { floatParser, parsingStatics } from './parsing.ts';
import { rounding, roundDouble } from './rounding.ts';
import { addStatics, doubleType, floatType } from './types.ts';

interface Precision {
  narrow(value: number): number;
  max: number;
  maxPlaces: number;
  /** A number this large has no fraction to round. */
  roundingLimit: number;
}

/** .NET's own NaN has its sign bit set. */
const isNegative = (value: number): boolean => hasSign(value) || Number.isNaN(value);

function sign(value: number): number {
  if (!Number.isNaN(value)) return Math.sign(value) | 0;
  throw exception(
    'ArithmeticException',
    'Function does not accept floating point Not-a-Number values.',
  );
}

/** For the functions that .NET's C library does not round exactly. */
const withNote =
  (name: string, apply: (value: number) => number) =>
  (value: number): number => {
    const result = apply(value);
    if (!Number.isInteger(result)) {
      host().note(
        `The last digit of Math.${name} may differ from .NET's, which depends on the operating system.`,
      );
    }
    return result;
  };

function floatFunctions({ narrow, maxPlaces, roundingLimit }: Precision): object {
  const narrowed =
    (apply: (first: number, second: number) => number) => (first: number, second: number) =>
      narrow(apply(first, second));
  return {
    Abs: Math.abs,
    Max: Math.max,
    Min: Math.min,
    Sign: sign,
    Floor: Math.floor,
    Ceiling: Math.ceil,
    Truncate: Math.trunc,
    CopySign: (value: number, signed: number) =>
      isNegative(signed) ? -Math.abs(value) : Math.abs(value),
    RoundWithMode: roundDouble,
    Round(value: number, digits = 0, mode: number = rounding.toEven): number {
      if (digits < 0 || digits > maxPlaces) {
        throw argumentOutOfRange(
          'digits',
          `Rounding digits must be between 0 and ${maxPlaces}, inclusive.`,
        );
      }
      if (!(Math.abs(value) < roundingLimit)) return value;
      return narrow(roundDouble(narrow(value * powersOfTen[digits]), mode) / powersOfTen[digits]);
    },
    Sqrt: narrowed(Math.sqrt),
    Cbrt: narrowed(withNote('Cbrt', elementary.cbrt)),
    Pow: narrowed(elementary.pow),
    Exp: narrowed(elementary.exp),
    Log2: narrowed(elementary.log2),
    Log10: narrowed(elementary.log10),
    Log(value: number, base?: number): number {
      if (base === undefined) return narrow(elementary.log(value));
      if (base === 1 || (value !== 1 && (base === 0 || base === Infinity))) return NaN;
      return narrow(narrow(elementary.log(value)) / narrow(elementary.log(base)));
    },
    Sin: narrowed(elementary.sin),
    Cos: narrowed(elementary.cos),
    Tan: narrowed(elementary.tan),
    Asin: narrowed(elementary.asin),
    Acos: narrowed(elementary.acos),
    Atan: narrowed(value => elementary.atan2(value, 1)),
    Atan2: narrowed(elementary.atan2),
    Sinh: narrowed(withNote('Sinh', Math.sinh)),
    Cosh: narrowed(withNote('Cosh', Math.cosh)),
    Tanh: narrowed(Math.tanh),
  };
}

function addFloatStatics(type: RuntimeType, precision: Precision): void {
  const { narrow, max } = precision;
  addStatics(type, {
    ...receiverStatics(type),
    ...creationStatics(type),
    ...parsingStatics(floatParser(narrow)),
    ...arithmeticStatics<number>(type, {
      zero: 0,
      one: 1,
      add: (first, second) => narrow(first + second),
      subtract: (first, second) => narrow(first - second),
      multiply: (first, second) => narrow(first * second),
      divide: (first, second) => narrow(first / second),
      remainder: (first, second) => first % second,
      negate: value => -value,
      compare: (first, second) => (first === second ? 0 : first - second),
    }),
    ...floatFunctions(precision),
    MinValue: () => -max,
    MaxValue: () => max,
    IsNaN: Number.isNaN,
    IsFinite: Number.isFinite,
    IsInfinity: (value: number) => Math.abs(value) === Infinity,
    IsPositiveInfinity: (value: number) => value === Infinity,
    IsNegativeInfinity: (value: number) => value === -Infinity,
    IsNegative: isNegative,
    IsPositive: (value: number) => !isNegative(value),
  });
}

addFloatStatics(doubleType, {
  narrow: value => value,
  max: Number.MAX_VALUE,
  maxPlaces: 15,
  roundingLimit: 1e16,
});
addFloatStatics(floatType, {
  narrow: Math.fround,
  max: 3.4028234663852886e38,
  maxPlaces: 6,
  roundingLimit: 1e8,
});
