/** A number in base ten: `0.digits` times ten to the power of `point`. */
export interface Digits {
  /** Only a floating-point zero keeps its sign. */
  readonly isFloat: boolean;
  readonly isNegative: boolean;
  /** With no zeros at either end, so empty for zero. */
  readonly digits: string;
  readonly point: number;
}

function trimmed(isFloat: boolean, isNegative: boolean, digits: string, point: number): Digits {
  let end = digits.length;
  while (digits[end - 1] === '0') end--;
  if (end === 0) return { isFloat, isNegative: isNegative && isFloat, digits: '', point: 0 };
  return { isFloat, isNegative, digits: digits.slice(0, end), point };
}

/** Of an integer, or of a decimal's mantissa and scale. */
export function exactDigits(mantissa: number | bigint, scale = 0): Digits {
  const digits = String(mantissa < 0 ? -mantissa : mantissa);
  return trimmed(false, mantissa < 0, digits, digits.length - scale);
}

export const hasSign = (value: number): boolean => value < 0 || Object.is(value, -0);

/** Every digit of a finite double, of which there may be hundreds. */
export function floatDigits(value: number): Digits {
  let whole = Math.abs(value);
  let doublings = 0;
  for (; !Number.isInteger(whole); doublings += 4) whole *= 16;
  const digits = String(BigInt(whole) * 5n ** BigInt(doublings));
  return trimmed(true, hasSign(value), digits, digits.length - doublings);
}

/** The fewest digits that read back as the same double. */
export function shortestDoubleDigits(value: number): Digits {
  // .NET gives these two powers of two a digit too few.
  if ([2 ** -25, 2 ** -958].includes(Math.abs(value)))
    return roundDigits(floatDigits(value), 16, 'even');
  const [mantissa, exponent] = Math.abs(value).toExponential().split('e');
  return trimmed(true, hasSign(value), mantissa.replace('.', ''), Number(exponent) + 1);
}

/** The fewest digits that read back as the same float. */
export function shortestSingleDigits(value: number): Digits {
  const exact = floatDigits(value);
  const readsBack = ({ digits, point }: Digits): boolean =>
    Math.fround(Number(`0.${digits}e${point}`)) === Math.abs(value);
  for (let count = 1; count < 9; count++) {
    const nearest = roundDigits(exact, count, 'even');
    if (readsBack(nearest)) return nearest;
    // A power of two has more room above it than below.
    const above = roundDigits(
      { ...exact, digits: `${exact.digits.slice(0, count)}9` },
      count,
      'even',
    );
    if (readsBack(above)) return above;
  }
  return roundDigits(exact, 9, 'even');
}

/** Keeps `count` digits. */
export function roundDigits(number: Digits, count: number, ties: 'even' | 'away'): Digits {
  const { isFloat, isNegative, digits, point } = number;
  if (count >= digits.length) return number;
  if (count < 0) return trimmed(isFloat, isNegative, '', 0);

  const staysEven =
    ties === 'even' && digits.slice(count) === '5' && Number(digits[count - 1] ?? 0) % 2 === 0;
  if (digits[count] < '5' || staysEven)
    return trimmed(isFloat, isNegative, digits.slice(0, count), point);

  let last = count - 1;
  while (digits[last] === '9') last--;
  if (last < 0) return { isFloat, isNegative, digits: '1', point: point + 1 };
  return { isFloat, isNegative, digits: digits.slice(0, last) + (Number(digits[last]) + 1), point };
}

/** Multiplies by a power of ten. */
export const shiftPoint = (number: Digits, places: number): Digits =>
  number.digits ? { ...number, point: number.point + places } : number;

export const wholePart = ({ digits, point }: Digits): string =>
  point > 0 ? digits.slice(0, point).padEnd(point, '0') : '';

export const fractionPart = ({ digits, point }: Digits): string =>
  point < 0 ? '0'.repeat(-point) + digits : digits.slice(point);

/** Whether a group separator follows the digit that has `digitsAfter` more before the point. */
export function endsGroup(digitsAfter: number, sizes: readonly number[]): boolean {
  let grouped = 0;
  for (let index = 0; grouped < digitsAfter; index++)
    grouped += sizes[Math.min(index, sizes.length - 1)];
  return digitsAfter > 0 && grouped === digitsAfter;
}
