// `Parse` and `TryParse`, for every numeric type.
import { checkNotNull, exception } from '../../core/failures.ts';
import type { Reference } from '../../core/reference.ts';
import type { FormatProvider, Value } from '../../core/type-spec.ts';
import type { NumberSettings } from '../globalization/culture-data.ts';
import { numberSettingsOf } from '../globalization/culture.ts';
import { bigPowerOfTen, decimalOverflow, maxScale, tryFit } from './decimal-parts.ts';
import { Decimal } from './decimal.ts';
import type { IntegerKind } from './integer-kinds.ts';
import {
  allow,
  checkStyle,
  defaultStyles,
  scanBits,
  type ScannedNumber,
  scanNumber,
} from './scan-number.ts';

export interface Parser {
  kind: keyof typeof defaultStyles;
  zero: Value;
  /** Undefined if the text is no number, and null if the type cannot hold it. */
  read(text: string, style: number, settings: NumberSettings): Value | undefined;
  failure(text: string, isOverflow: boolean): Error;
  /** The name of the text's parameter. */
  parameter?: string;
}

const badFormat = (text: string): Error =>
  exception('FormatException', `The input string '${text}' was not in a correct format.`);

/** Null if it has a fraction, or more than `maxDigits` digits. */
export function wholeNumberOf(
  { isNegative, digits, exponent }: ScannedNumber,
  maxDigits: number,
): bigint | null {
  const mantissa = isNegative ? -BigInt(digits) : BigInt(digits);
  if (mantissa === 0n || exponent === 0) return mantissa;
  if (exponent > maxDigits || -exponent > digits.length) return null;
  const power = 10n ** BigInt(Math.abs(exponent));
  if (exponent > 0) return mantissa * power;
  return mantissa % power === 0n ? mantissa / power : null;
}

export const integerParser = (kind: IntegerKind): Parser => ({
  kind: 'integer',
  zero: kind.wrap(0),
  failure: (text, isOverflow) => (isOverflow ? kind.overflow() : badFormat(text)),
  read(text, style, settings) {
    if (style >= allow.hex) {
      const scanned = scanBits(text, style);
      return (
        scanned && (scanned.value >> BigInt(kind.bits) === 0n ? kind.wrap(scanned.value) : null)
      );
    }
    const scanned = scanNumber(text, style, settings);
    if (!scanned) return undefined;
    // An unsigned type accepts "-0", but not "-0.0".
    if (!kind.isSigned && scanned.isNegative && scanned.hasPoint) return null;
    const whole = wholeNumberOf(scanned, 20);
    return whole !== null && kind.contains(whole) ? kind.narrow(whole) : null;
  },
});

function namedFloat(text: string, settings: NumberSettings): number | undefined {
  const { PositiveSign, NegativeSign, PositiveInfinitySymbol, NegativeInfinitySymbol, NaNSymbol } =
    settings;
  const names: [string, number][] = [
    [PositiveInfinitySymbol, Infinity],
    [PositiveSign + PositiveInfinitySymbol, Infinity],
    [NegativeInfinitySymbol, -Infinity],
    [NaNSymbol, NaN],
    [PositiveSign + NaNSymbol, NaN],
    [NegativeSign + NaNSymbol, NaN],
  ];
  return names.find(([name]) => name.toLowerCase() === text.trim().toLowerCase())?.[1];
}

export const floatParser = (narrow: (value: number) => number): Parser => ({
  kind: 'float',
  zero: 0,
  failure: badFormat,
  read(text, style, settings) {
    const scanned = scanNumber(text, style, settings);
    if (!scanned) return namedFloat(text, settings);
    return narrow(Number(`${scanned.isNegative ? '-' : ''}${scanned.digits}e${scanned.exponent}`));
  },
});

export const decimalParser: Parser = {
  kind: 'decimal',
  zero: new Decimal(),
  failure: (text, isOverflow) => (isOverflow ? decimalOverflow() : badFormat(text)),
  read(text, style, settings) {
    const scanned = scanNumber(text, style, settings);
    if (!scanned) return undefined;
    const { isNegative, digits, exponent } = scanned;
    // Beyond these limits the result is zero or an overflow, however far beyond.
    const parts =
      exponent > 0
        ? tryFit(BigInt(digits) * bigPowerOfTen(Math.min(exponent, maxScale + 1)), 0)
        : tryFit(BigInt(digits), Math.min(Math.abs(exponent), digits.length + maxScale + 1));
    return parts ? Decimal.fromParts(parts, isNegative) : null;
  },
};

/** A style, a provider, both or neither. */
type Options = (number | FormatProvider)[];

function read(parser: Parser, text: string | null, options: Options): Value | undefined {
  const hasStyle = typeof options[0] === 'number';
  const style = hasStyle ? (options[0] as number) : defaultStyles[parser.kind];
  checkStyle(style, parser.kind === 'integer');
  const settings = numberSettingsOf(options[Number(hasStyle)] as FormatProvider);
  return text === null ? undefined : parser.read(text, style, settings);
}

export const parsingStatics = (parser: Parser): object => ({
  Parse(text: string | null, ...options: Options): Value {
    const value = read(parser, checkNotNull(text, parser.parameter ?? 's'), options);
    if (value === undefined || value === null) throw parser.failure(text as string, value === null);
    return value;
  },

  TryParse(text: string | null, ...rest: [...Options, Reference]): boolean {
    const result = rest.pop() as Reference;
    const value = read(parser, text, rest as Options) ?? null;
    result.value = value ?? parser.zero;
    return value !== null;
  },
});
