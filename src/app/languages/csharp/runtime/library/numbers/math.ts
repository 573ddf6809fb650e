// `Math` and `MathF` are other ways to the members that the numeric types have themselves.
import type { Reference } from '../../core/reference.ts';
import { defineType, type RuntimeType } from '../../core/runtime-type.ts';
import type { ValueTuple } from '../../core/tuples.ts';
import type { Value } from '../../core/type-spec.ts';
import { staticsOfNumber } from './common-members.ts';
import './decimal-members.ts';
import './float-members.ts';
import './integer-members.ts';
import { decimalType, doubleType, floatType } from './types.ts';

const decimals = staticsOfNumber(decimalType);

defineType({
  name: 'System.Math',
  kind: 'class',
  statics: {
    ...staticsOfNumber(doubleType),
    RoundDecimal: decimals.Round,
    RoundDecimalWithMode: decimals.RoundWithMode,
    FloorDecimal: decimals.Floor,
    CeilingDecimal: decimals.Ceiling,
    TruncateDecimal: decimals.Truncate,
    Abs: (type: RuntimeType, value: Value) => staticsOfNumber(type).Abs(value),
    Sign: (type: RuntimeType, value: Value) => staticsOfNumber(type).Sign(value),
    MaxOf: (type: RuntimeType, first: Value, second: Value) =>
      staticsOfNumber(type).Max(first, second),
    MinOf: (type: RuntimeType, first: Value, second: Value) =>
      staticsOfNumber(type).Min(first, second),
    Clamp: (type: RuntimeType, value: Value, min: Value, max: Value) =>
      staticsOfNumber(type).Clamp(value, min, max),
    BigMul: (first: number, second: number) => BigInt(first) * BigInt(second),
    DivRem(type: RuntimeType, dividend: Value, divisor: Value, remainder?: Reference): Value {
      const both = staticsOfNumber(type).DivRem(dividend, divisor) as ValueTuple;
      if (!remainder) return both;
      remainder.value = both.Item2;
      return both.Item1;
    },
  },
});

defineType({ name: 'System.MathF', kind: 'class', statics: staticsOfNumber(floatType) });
