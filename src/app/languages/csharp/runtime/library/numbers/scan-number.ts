// Reads the text of a number as `NumberStyles` and a culture allow it.
import { badArgument } from '../../core/failures.ts';
import type { NumberSettings } from '../globalization/culture-data.ts';

/** The flags of `NumberStyles`. */
export const allow = {
  leadingWhite: 1,
  trailingWhite: 2,
  leadingSign: 4,
  trailingSign: 8,
  parentheses: 16,
  decimalPoint: 32,
  thousands: 64,
  exponent: 128,
  currencySymbol: 256,
  hex: 512,
  binary: 1024,
} as const;

const white = allow.leadingWhite | allow.trailingWhite;

export const defaultStyles = {
  integer: white | allow.leadingSign,
  float: white | allow.leadingSign | allow.decimalPoint | allow.thousands | allow.exponent,
  decimal: white | allow.leadingSign | allow.trailingSign | allow.decimalPoint | allow.thousands,
};

export function checkStyle(style: number, isInteger: boolean): void {
  if (style < 0 || style >= 2 * allow.binary) {
    throw badArgument('An undefined NumberStyles value is being used.', 'style');
  }
  if (style < allow.hex) return;
  if (!isInteger) {
    throw badArgument(
      'The number styles AllowHexSpecifier and AllowBinarySpecifier are not supported on floating point data types.',
      'style',
    );
  }
  if ((style & ~white) !== allow.hex && (style & ~white) !== allow.binary) {
    throw badArgument(
      'With the AllowHexSpecifier or AllowBinarySpecifier bit set in the enum bit field, the only other valid bits that can be combined into the enum value must be AllowLeadingWhite and AllowTrailingWhite.',
      'style',
    );
  }
}

/** The value is `digits` times ten to the power of `exponent`. */
export interface ScannedNumber {
  isNegative: boolean;
  digits: string;
  exponent: number;
  hasPoint: boolean;
}

class NumberScanner {
  readonly #text: string;
  readonly #style: number;
  readonly #settings: NumberSettings;
  #position = 0;
  #sign: '+' | '-' | undefined;
  #isInParentheses = false;
  #hasCurrency = false;

  constructor(text: string, style: number, settings: NumberSettings) {
    this.#text = text;
    this.#style = style;
    this.#settings = settings;
  }

  scan(): ScannedNumber | undefined {
    while (this.#takePrefix());
    let digits = this.#takeDigits();
    while (digits && this.#allows(allow.thousands) && this.#takeSeparator('Group'))
      digits += this.#takeDigits();
    const hasPoint = this.#allows(allow.decimalPoint) && this.#takeSeparator('Decimal');
    const fraction = hasPoint ? this.#takeDigits() : '';
    digits += fraction;
    const exponent = this.#takeExponent() - fraction.length;
    while (this.#takeSuffix());
    while (this.#take('\0'));
    if (!digits || this.#isInParentheses || this.#position < this.#text.length) return undefined;
    return { isNegative: this.#sign === '-', digits, exponent, hasPoint };
  }

  #allows(flag: number): boolean {
    return (this.#style & flag) !== 0;
  }

  #take(symbol: string): boolean {
    if (!symbol || !this.#text.startsWith(symbol, this.#position)) return false;
    this.#position += symbol.length;
    return true;
  }

  #takeMatch(pattern: RegExp): string {
    pattern.lastIndex = this.#position;
    const text = pattern.exec(this.#text)?.[0] ?? '';
    this.#position += text.length;
    return text;
  }

  #takeDigits(): string {
    return this.#takeMatch(/\d+/y);
  }

  #takeWhite(): boolean {
    return this.#takeMatch(/[\t-\r ]+/y) !== '';
  }

  /** A hyphen may stand for a culture's minus sign. */
  #takeSign(): '+' | '-' | undefined {
    const { PositiveSign, NegativeSign } = this.#settings;
    if (this.#take(PositiveSign)) return '+';
    return this.#take(NegativeSign) || (NegativeSign === '\u2212' && this.#take('-'))
      ? '-'
      : undefined;
  }

  /** A space may stand for a culture's non-breaking one. */
  #takeSeparator(kind: 'Group' | 'Decimal'): boolean {
    const take = (symbol: string): boolean =>
      this.#take(symbol) || this.#take(symbol.replace(/[\u00a0\u202f]/g, ' '));
    if (this.#allows(allow.currencySymbol) && take(this.#settings[`Currency${kind}Separator`]))
      return true;
    return !this.#hasCurrency && take(this.#settings[`Number${kind}Separator`]);
  }

  #takeCurrency(): boolean {
    if (this.#hasCurrency || !this.#allows(allow.currencySymbol)) return false;
    return (this.#hasCurrency = this.#take(this.#settings.CurrencySymbol));
  }

  #takePrefix(): boolean {
    const maySkipWhite =
      !this.#sign || this.#hasCurrency || this.#settings.NumberNegativePattern === 2;
    if (maySkipWhite && this.#allows(allow.leadingWhite) && this.#takeWhite()) return true;
    if (!this.#sign) {
      if (this.#allows(allow.leadingSign)) this.#sign = this.#takeSign();
      if (!this.#sign && this.#allows(allow.parentheses) && this.#take('(')) {
        this.#sign = '-';
        this.#isInParentheses = true;
      }
      if (this.#sign) return true;
    }
    return this.#takeCurrency();
  }

  #takeExponent(): number {
    const start = this.#position;
    if (!this.#allows(allow.exponent) || !this.#takeMatch(/e/iy)) return 0;
    const [sign, digits] = [this.#takeSign(), this.#takeDigits()];
    if (!digits) this.#position = start;
    return Math.min(Number(digits), 1e9) * (sign === '-' ? -1 : 1);
  }

  #takeSuffix(): boolean {
    if (this.#allows(allow.trailingWhite) && this.#takeWhite()) return true;
    if (!this.#sign && this.#allows(allow.trailingSign) && (this.#sign = this.#takeSign()))
      return true;
    if (!this.#isInParentheses || !this.#take(')')) return this.#takeCurrency();
    this.#isInParentheses = false;
    return true;
  }
}

export const scanNumber = (
  text: string,
  style: number,
  settings: NumberSettings,
): ScannedNumber | undefined => new NumberScanner(text, style, settings).scan();

/** The digits of a hexadecimal or binary number, and how many bits each holds. */
export function scanBits(text: string, style: number): { value: bigint; bits: number } | undefined {
  const isHex = (style & allow.hex) !== 0;
  const match = (
    isHex ? /^([\t-\r ]*)([\da-f]+)([\t-\r ]*)\0*$/i : /^([\t-\r ]*)([01]+)([\t-\r ]*)\0*$/
  ).exec(text);
  if (!match) return undefined;
  const [, before, digits, after] = match;
  if ((before && !(style & allow.leadingWhite)) || (after && !(style & allow.trailingWhite)))
    return undefined;
  return { value: BigInt((isHex ? '0x' : '0b') + digits), bits: digits.length * (isHex ? 4 : 1) };
}
