import type { NumberType } from '../../data/data-type.ts';

const [int32, int64, decimal, real]: NumberType[] = [
  { kind: 'integer', bits: 32 },
  { kind: 'integer', bits: 64 },
  { kind: 'decimal' },
  { kind: 'real' },
];

/** Each holds all the values of those before it. */
const fromNarrowToWide = [int32, int64, decimal, real];

/** Money has at most four decimal places, and a measurement often has more. */
const decimalScale = 10_000;

/** The narrowest type that holds `value` and every value of `known`, an earlier result. */
export function widenNumberType(known: NumberType | undefined, value: number): NumberType {
  if (value === (value | 0)) return known ?? int32;
  const isAmount =
    Math.abs(value) < 1e15 && Math.round(value * decimalScale) / decimalScale === value;
  const own = Number.isSafeInteger(value) ? int64 : isAmount ? decimal : real;
  return known && fromNarrowToWide.indexOf(known) > fromNarrowToWide.indexOf(own) ? known : own;
}
