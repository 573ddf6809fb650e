import { badArgument } from '../../core/failures.ts';

/** The values of `MidpointRounding`. */
export const rounding = { toEven: 0, awayFromZero: 1, toZero: 2, down: 3, up: 4 } as const;

export function checkRounding(mode: number): void {
  if (mode >= rounding.toEven && mode <= rounding.up) return;
  throw badArgument(
    `The value '${mode}' is not valid for this usage of the type MidpointRounding.`,
    'mode',
  );
}

export function roundDouble(value: number, mode: number = rounding.toEven): number {
  checkRounding(mode);
  if (mode === rounding.down) return Math.floor(value);
  if (mode === rounding.up) return Math.ceil(value);
  const whole = Math.trunc(value);
  if (mode === rounding.toZero) return whole;
  const rest = Math.abs(value - whole);
  const goesOut =
    rest > 0.5 || (rest === 0.5 && (mode === rounding.awayFromZero || whole % 2 !== 0));
  return goesOut ? whole + Math.sign(value) : whole;
}

/** The divisor is positive. */
export function roundQuotient(
  dividend: bigint,
  divisor: bigint,
  mode: number = rounding.toEven,
): bigint {
  const [whole, rest] = [dividend / divisor, dividend % divisor];
  if (rest === 0n || mode === rounding.toZero) return whole;
  const outward = rest < 0n ? whole - 1n : whole + 1n;
  if (mode === rounding.down) return rest < 0n ? outward : whole;
  if (mode === rounding.up) return rest < 0n ? whole : outward;
  const twice = rest < 0n ? -2n * rest : 2n * rest;
  if (twice !== divisor) return twice > divisor ? outward : whole;
  return mode === rounding.awayFromZero || whole % 2n !== 0n ? outward : whole;
}
