// The slow, exact side of `decimal`: how a result of any size comes to fit 96 bits and 28 places.
import { overflow } from '../../core/failures.ts';
import { roundDouble, roundQuotient } from './rounding.ts';

/** The value is `magnitude` divided by ten to the power of `scale`. */
export type Parts = readonly [magnitude: bigint, scale: number];

export const maxScale = 28;
export const maxMagnitude = 2n ** 96n - 1n;

const bigPowers: bigint[] = [];

export const bigPowerOfTen = (exponent: number): bigint =>
  (bigPowers[exponent] ??= 10n ** BigInt(exponent));

/** Read from text, since `**` may be a last digit off. */
export const powersOfTen = Array.from({ length: maxScale + 1 }, (_, exponent) =>
  Number(`1e${exponent}`),
);

export const decimalOverflow = (): Error =>
  overflow('Value was either too large or too small for a Decimal.');

/** The quotient, with as many of its `scale` places as fit. Undefined if its whole part is too large. */
export function tryFit(dividend: bigint, scale: number, divisor = 1n): Parts | undefined {
  const surelyTooLong = dividend > maxMagnitude ? String(dividend / divisor).length - 29 : 0;
  for (let dropped = Math.max(scale - maxScale, surelyTooLong, 0); dropped <= scale; dropped++) {
    const magnitude = roundQuotient(dividend, divisor * bigPowerOfTen(dropped));
    if (magnitude <= maxMagnitude) return [magnitude, scale - dropped];
  }
  return undefined;
}

export function fit(dividend: bigint, scale: number, divisor = 1n): Parts {
  const parts = tryFit(dividend, scale, divisor);
  if (!parts) throw decimalOverflow();
  return parts;
}

export function withoutTrailingZeros([magnitude, scale]: Parts): Parts {
  for (const count of [16, 8, 4, 2, 1]) {
    if (scale >= count && magnitude % bigPowerOfTen(count) === 0n) {
      magnitude /= bigPowerOfTen(count);
      scale -= count;
    }
  }
  return [magnitude, scale];
}

/** An exact quotient has the difference of the scales. Any other has no zeros at its end. */
export function divideParts(
  [dividend, dividendScale]: Parts,
  [divisor, divisorScale]: Parts,
): Parts {
  const scale = dividendScale - divisorScale;
  if (scale >= 0 && dividend % divisor === 0n) return [dividend / divisor, scale];
  return withoutTrailingZeros(fit(dividend * bigPowerOfTen(maxScale - scale), maxScale, divisor));
}

const bits = new DataView(new ArrayBuffer(8));

/** Keeps `digits` significant digits. .NET scales in floating point, so its errors are repeated here. */
export function partsOfFloat(magnitude: number, digits: number): Parts {
  bits.setFloat64(0, magnitude);
  const exponent = ((bits.getUint16(0) >> 4) & 0x7ff) - 1022;
  if (exponent < -94) return [0n, 0];
  if (exponent > 96) throw decimalOverflow();

  // 19728 / 65536 is about log10(2).
  let scale = Math.min(digits - 1 - ((exponent * 19728) >> 16), maxScale);
  if (scale === -1 && magnitude < powersOfTen[digits]) scale = 0;
  let scaled = scale >= 0 ? magnitude * powersOfTen[scale] : magnitude / powersOfTen[-scale];
  if (scaled < powersOfTen[digits - 1] && scale < maxScale) {
    scale++;
    scaled *= 10;
  }
  let whole = roundDouble(scaled);
  if (whole === 0) return [0n, 0];
  if (scale < 0) return fit(BigInt(whole) * bigPowerOfTen(-scale), 0);
  for (let dropped = 1; dropped < digits && scale > 0 && whole % 10 === 0; dropped++) {
    whole /= 10;
    scale--;
  }
  return [BigInt(whole), scale];
}
