// The members that all numeric types have. Generic math, such as `INumber<T>`, calls them too.
import { Box } from '../../core/boxing.ts';
import { badArgument } from '../../core/failures.ts';
import type { RuntimeType } from '../../core/runtime-type.ts';
import type { FormatProvider, Value } from '../../core/type-spec.ts';

export interface Arithmetic<N> {
  zero: N;
  one: N;
  add(first: N, second: N): N;
  subtract(first: N, second: N): N;
  multiply(first: N, second: N): N;
  divide(first: N, second: N): N;
  remainder(first: N, second: N): N;
  negate(value: N): N;
  /** Negative, zero or positive; NaN if either is. */
  compare(first: N, second: N): number;
}

/** The instance members of a type whose values are bare. They take the receiver first. */
export const receiverStatics = (type: RuntimeType): object => ({
  ToStringIn: (self: Value, provider: FormatProvider) => type.format(self, null, provider),
  ToFormattedString: type.format,
  EqualsTyped: type.equals,
  Equals: (self: Value, other: Value) => new Box(type, self).Equals(other),
  CompareTo: type.compare,
  CompareToObject: (self: Value, other: Value) => new Box(type, self).CompareToObject(other),
});

export function arithmeticStatics<N>(type: RuntimeType, arithmetic: Arithmetic<N>): object {
  const { zero, one, add, subtract, remainder, compare } = arithmetic;
  const two = add(one, one);
  const isZero = (value: N): boolean => compare(value, zero) === 0;
  const isEven = (value: N): boolean => isZero(remainder(value, two));
  return {
    Zero: () => zero,
    One: () => one,
    AdditiveIdentity: () => zero,
    MultiplicativeIdentity: () => one,
    op_Addition: add,
    op_Subtraction: subtract,
    op_Multiply: arithmetic.multiply,
    op_Division: arithmetic.divide,
    op_Modulus: remainder,
    op_UnaryNegation: arithmetic.negate,
    op_UnaryPlus: (value: N) => value,
    op_Increment: (value: N) => add(value, one),
    op_Decrement: (value: N) => subtract(value, one),
    op_Equality: (first: N, second: N) => compare(first, second) === 0,
    op_Inequality: (first: N, second: N) => compare(first, second) !== 0,
    op_LessThan: (first: N, second: N) => compare(first, second) < 0,
    op_LessThanOrEqual: (first: N, second: N) => compare(first, second) <= 0,
    op_GreaterThan: (first: N, second: N) => compare(first, second) > 0,
    op_GreaterThanOrEqual: (first: N, second: N) => compare(first, second) >= 0,
    Max: (first: N, second: N) => (compare(first, second) >= 0 ? first : second),
    Min: (first: N, second: N) => (compare(first, second) < 0 ? first : second),
    Sign: (value: N) => Math.sign(compare(value, zero)),
    IsZero: isZero,
    IsNegative: (value: N) => compare(value, zero) < 0,
    IsPositive: (value: N) => compare(value, zero) >= 0,
    IsInteger: (value: N) => isZero(remainder(value, one)),
    IsEvenInteger: isEven,
    IsOddInteger: (value: N) => isZero(remainder(value, one)) && !isEven(value),
    Clamp(value: N, min: N, max: N): N {
      if (compare(min, max) > 0) {
        throw badArgument(`'${type.format(min)}' cannot be greater than ${type.format(max)}.`);
      }
      return compare(value, min) < 0 ? min : compare(value, max) > 0 ? max : value;
    },
  };
}

export const staticsOfNumber = (type: RuntimeType): Record<string, (...values: Value[]) => Value> =>
  type.spec.statics as Record<string, (...values: Value[]) => Value>;
