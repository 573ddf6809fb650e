// `ToString(format, provider)` for each kind of number.
import type { FormatProvider } from '../../core/type-spec.ts';
import { numberSettingsOf } from '../globalization/culture.ts';
import { formatCustom } from './custom-formats.ts';
import {
  exactDigits,
  floatDigits,
  roundDigits,
  shortestDoubleDigits,
  shortestSingleDigits,
} from './digits.ts';
import { formatStandard, parseStandardFormat } from './standard-formats.ts';

/** `bits` is the size of the type: a negative number shows all of them in hexadecimal and binary. */
export function formatInteger(
  value: number | bigint,
  bits: number,
  format: string | null = null,
  provider: FormatProvider = null,
): string {
  if (!format && value >= 0) return String(value);
  const settings = numberSettingsOf(provider);
  if (!format) return settings.NegativeSign + String(-value);
  const standard = parseStandardFormat(format);
  if (!standard) return formatCustom(exactDigits(value), format, settings);

  const { letter, isLowerCase, precision = 0 } = standard;
  if (letter === 'D') {
    const digits = String(value < 0 ? -value : value).padStart(precision, '0');
    return value < 0 ? settings.NegativeSign + digits : digits;
  }
  if (letter === 'X' || letter === 'B') {
    const digits = BigInt.asUintN(bits, BigInt(value)).toString(letter === 'X' ? 16 : 2);
    return (isLowerCase ? digits : digits.toUpperCase()).padStart(precision, '0');
  }
  return formatStandard(exactDigits(value), standard, settings);
}

export function formatDecimal(
  mantissa: number | bigint,
  scale: number,
  format: string | null,
  provider: FormatProvider,
): string {
  const settings = numberSettingsOf(provider);
  const number = exactDigits(mantissa, scale);
  const standard = parseStandardFormat(format);
  if (!standard) return formatCustom(number, format as string, settings);
  const showsScale = 'GR'.includes(standard.letter) && standard.precision === undefined;
  return formatStandard(
    number,
    showsScale ? { ...standard, letter: 'F', precision: scale } : standard,
    settings,
  );
}

const floatKinds = {
  double: { shortestDigits: shortestDoubleDigits, roundTripDigits: 17, customDigits: 15 },
  float: { shortestDigits: shortestSingleDigits, roundTripDigits: 9, customDigits: 7 },
};

export function formatFloat(
  value: number,
  keyword: 'double' | 'float',
  format: string | null = null,
  provider: FormatProvider = null,
): string {
  const settings = numberSettingsOf(provider);
  // In this range JavaScript writes the same digits in the same way.
  if (!format && keyword === 'double' && value >= 1e-4 && value < 1e15) {
    if (settings.NumberDecimalSeparator === '.') return String(value);
  }
  if (Number.isNaN(value)) return settings.NaNSymbol;
  if (value === Infinity) return settings.PositiveInfinitySymbol;
  if (value === -Infinity) return settings.NegativeInfinitySymbol;

  const { shortestDigits, roundTripDigits, customDigits } = floatKinds[keyword];
  const standard = parseStandardFormat(format);
  if (!standard) {
    return formatCustom(
      roundDigits(floatDigits(value), customDigits, 'even'),
      format as string,
      settings,
    );
  }
  return standard.letter === 'R' || (standard.letter === 'G' && !standard.precision)
    ? formatStandard(shortestDigits(value), { ...standard, precision: roundTripDigits }, settings)
    : formatStandard(floatDigits(value), standard, settings);
}
