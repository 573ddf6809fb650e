import type { DecimalValue } from './tree.ts';

const limit = 2n ** 96n;
const maxScale = 28;

/**
 * The decimal nearest to `numerator / denominator / 10 ** scale`, with as much of that scale as fits.
 * A tie goes to the even digit. Undefined when the value is too large.
 */
export function roundToDecimal(
  numerator: bigint,
  scale: number,
  denominator = 1n,
): DecimalValue | undefined {
  const magnitude = (numerator < 0n ? -numerator : numerator) * 10n ** BigInt(Math.max(0, -scale));
  for (let kept = Math.min(Math.max(scale, 0), maxScale); kept >= 0; kept--) {
    const divisor = denominator * 10n ** BigInt(Math.max(scale, 0) - kept);
    let mantissa = magnitude / divisor;
    const twiceRest = (magnitude % divisor) * 2n;
    if (twiceRest > divisor || (twiceRest === divisor && mantissa % 2n === 1n)) mantissa++;
    if (mantissa < limit) return { mantissa: numerator < 0n ? -mantissa : mantissa, scale: kept };
  }
  return undefined;
}

/** Reads digits with an optional point and exponent, as in `-1.50e3`. */
export function parseDecimal(text: string): DecimalValue | undefined {
  const [digits, exponent = '0'] = text.split('e');
  const [whole, fraction = ''] = digits.split('.');
  const scale = fraction.length - Math.max(-1000, Math.min(1000, Number(exponent)));
  return roundToDecimal(BigInt(whole + fraction), scale);
}
