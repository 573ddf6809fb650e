// The parts of integer arithmetic that are more than a JavaScript operator.
import { divideByZero, overflow } from './failures.ts';

const minInt = -(2 ** 31);
const minLong = -(2n ** 63n);

/** For `int` and `uint`. The caller drops the fraction. */
export function divide(dividend: number, divisor: number): number {
  if (divisor === 0) throw divideByZero();
  if (divisor === -1 && dividend === minInt) throw overflow();
  return dividend / divisor;
}

export function remainder(dividend: number, divisor: number): number {
  if (divisor === 0) throw divideByZero();
  if (divisor === -1 && dividend === minInt) throw overflow();
  return dividend % divisor;
}

function checkLongDivisor(dividend: bigint, divisor: bigint): bigint {
  if (divisor === 0n) throw divideByZero();
  if (divisor === -1n && dividend === minLong) throw overflow();
  return divisor;
}

export const divideLong = (dividend: bigint, divisor: bigint): bigint =>
  dividend / checkLongDivisor(dividend, divisor);

export const remainderLong = (dividend: bigint, divisor: bigint): bigint =>
  dividend % checkLongDivisor(dividend, divisor);

/** NaN is out of every range. */
export function checkRange<N extends number | bigint>(
  value: N,
  min: number | bigint,
  max: number | bigint,
  message?: string,
): N {
  if (value >= min && value <= max) return value;
  throw overflow(message);
}

/** A floating-point number as an integer: .NET drops the fraction, and stops at the type's ends. */
export const saturate = (value: number, min: number, max: number): number =>
  Math.trunc(Math.min(Math.max(value, min), max)) || 0;

export function saturateLong(value: number, min: bigint, max: bigint): bigint {
  if (Number.isNaN(value)) return 0n;
  return value <= min ? min : value >= max ? max : BigInt(Math.trunc(value));
}

/** Rounding to a double first would round twice, so the bits beyond it are kept as one. */
export function longToFloat(value: bigint): number {
  const magnitude = value < 0n ? -value : value;
  const kept =
    magnitude < 2n ** 53n || magnitude % 4096n === 0n ? magnitude : (magnitude & ~4095n) | 2048n;
  return Math.fround(value < 0n ? -Number(kept) : Number(kept));
}
