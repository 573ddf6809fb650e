// The formats that are one letter and perhaps a precision, such as `N2`.
import { exception } from '../../core/failures.ts';
import type { NumberSettings } from '../globalization/culture-data.ts';
import {
  type Digits,
  endsGroup,
  fractionPart,
  roundDigits,
  shiftPoint,
  wholePart,
} from './digits.ts';

export interface StandardFormat {
  /** In upper case. */
  letter: string;
  isLowerCase: boolean;
  precision: number | undefined;
}

export const invalidFormat = (): Error =>
  exception('FormatException', 'Format specifier was invalid.');

/** Undefined for a custom format. */
export function parseStandardFormat(format: string | null): StandardFormat | undefined {
  const match = /^([A-Za-z])(\d*)$/.exec(format || 'G');
  if (!match) return undefined;
  const letter = match[1].toUpperCase();
  const precision = match[2] ? Number(match[2]) : undefined;
  if (precision && precision > 999_999_999) throw invalidFormat();
  return { letter, isLowerCase: letter !== match[1], precision };
}

// `NumberFormatInfo` chooses among these by index.
const positivePatterns = {
  Currency: '$#|#$|$ #|# $'.split('|'),
  Percent: '# %|#%|%#|% #'.split('|'),
};
const negativePatterns = {
  Number: '(#)|-#|- #|#-|# -'.split('|'),
  Currency:
    '($#)|-$#|$-#|$#-|(#$)|-#$|#-$|#$-|-# $|-$ #|# $-|$ #-|$ -#|#- $|($ #)|(# $)|$- #'.split('|'),
  Percent: '-# %|-#%|-%#|%-#|%#-|#-%|#%-|-% #|# %-|% #-|% -#|#- %'.split('|'),
};

/** A float's digits are exact, and .NET rounds its ties to even. Those of other numbers go up. */
const round = (number: Digits, count: number): Digits =>
  roundDigits(number, count, number.isFloat ? 'even' : 'away');

const signOf = (number: Digits, settings: NumberSettings): string =>
  number.isNegative ? settings.NegativeSign : '';

const decimals = (digits: string, count: number, separator: string): string =>
  count > 0 ? separator + digits.padEnd(count, '0') : '';

function fixed(exact: Digits, places: number, settings: NumberSettings): string {
  const number = round(exact, exact.point + places);
  const fraction = decimals(fractionPart(number), places, settings.NumberDecimalSeparator);
  return signOf(number, settings) + (wholePart(number) || '0') + fraction;
}

function grouped(
  exact: Digits,
  style: 'Number' | 'Currency' | 'Percent',
  precision: number | undefined,
  settings: NumberSettings,
): string {
  const places = precision ?? settings[`${style}DecimalDigits`];
  const number = round(exact, exact.point + places);
  const whole = wholePart(number) || '0';
  const [sizes, separator] = [settings[`${style}GroupSizes`], settings[`${style}GroupSeparator`]];
  let text = '';
  for (let index = 0; index < whole.length; index++) {
    text += endsGroup(whole.length - index - 1, sizes) ? whole[index] + separator : whole[index];
  }
  text += decimals(fractionPart(number), places, settings[`${style}DecimalSeparator`]);

  let pattern = '#';
  if (number.isNegative) pattern = negativePatterns[style][settings[`${style}NegativePattern`]];
  else if (style !== 'Number')
    pattern = positivePatterns[style][settings[`${style}PositivePattern`]];
  const parts: Record<string, string> = {
    '#': text,
    '-': settings.NegativeSign,
    $: settings.CurrencySymbol,
    '%': settings.PercentSymbol,
  };
  return pattern.replace(/[-#$%]/g, symbol => parts[symbol]);
}

function scientific(
  number: Digits,
  places: number,
  exponentWidth: number,
  { isLowerCase }: StandardFormat,
  settings: NumberSettings,
): string {
  const exponent = number.digits ? number.point - 1 : 0;
  return (
    signOf(number, settings) +
    (number.digits[0] ?? '0') +
    decimals(number.digits.slice(1), places, settings.NumberDecimalSeparator) +
    (isLowerCase ? 'e' : 'E') +
    (exponent < 0 ? settings.NegativeSign : settings.PositiveSign) +
    String(Math.abs(exponent)).padStart(exponentWidth, '0')
  );
}

export function formatStandard(
  exact: Digits,
  format: StandardFormat,
  settings: NumberSettings,
): string {
  const { letter, precision } = format;
  switch (letter) {
    case 'F':
      return fixed(exact, precision ?? settings.NumberDecimalDigits, settings);
    case 'N':
      return grouped(exact, 'Number', precision, settings);
    case 'C':
      return grouped(exact, 'Currency', precision, settings);
    case 'P':
      return grouped(shiftPoint(exact, 2), 'Percent', precision, settings);
    case 'E':
      return scientific(round(exact, (precision ?? 6) + 1), precision ?? 6, 3, format, settings);
    case 'G':
    case 'R': {
      const maxDigits = precision || Infinity;
      const number = round(exact, maxDigits);
      return number.point > maxDigits || number.point < -3
        ? scientific(number, number.digits.length - 1, 2, format, settings)
        : fixed(number, fractionPart(number).length, settings);
    }
    default:
      throw invalidFormat();
  }
}
