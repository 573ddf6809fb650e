import { box } from '../../core/boxing.ts';
import { argumentOutOfRange, checkNotNull, exception, unsupported } from '../../core/failures.ts';
import type { Reference } from '../../core/reference.ts';
import type { Value } from '../../core/type-spec.ts';
import { addStatics, charType } from '../numbers/types.ts';
import { toLower, toUpper } from './casing.ts';
import { cultureName } from './comparison.ts';

/** Unicode's names for the values of `UnicodeCategory`, in order. */
export const categoryNames =
  'Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Zs Zl Zp Cc Cf Cs Co Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Cn'.split(
    ' ',
  );

type Char = number | string | null;

/** Each test takes a `char`, or a string and a position in it. */
function charAt(source: Char, index: number): number {
  if (typeof source === 'number') return source;
  const text = checkNotNull(source, 's');
  if (index < 0 || index >= text.length) throw argumentOutOfRange('index');
  return text.charCodeAt(index);
}

function testOf(pattern: RegExp): (source: Char, index: number) => boolean {
  const asciiAnswers: (boolean | undefined)[] = new Array(128);
  return (source, index) => {
    const char = charAt(source, index);
    if (char < 128) return (asciiAnswers[char] ??= pattern.test(String.fromCharCode(char)));
    // Given a string, .NET classifies a surrogate pair as the character that it stands for.
    const code = typeof source === 'string' && pattern.unicode ? source.codePointAt(index) : char;
    return pattern.test(String.fromCodePoint(code ?? char));
  };
}

const classes = {
  IsLetter: /\p{L}/u,
  IsDigit: /\p{Nd}/u,
  IsLetterOrDigit: /[\p{L}\p{Nd}]/u,
  IsNumber: /\p{N}/u,
  IsUpper: /\p{Lu}/u,
  IsLower: /\p{Ll}/u,
  IsWhiteSpace: /\p{White_Space}/u,
  IsPunctuation: /\p{P}/u,
  IsSymbol: /\p{S}/u,
  IsSeparator: /\p{Z}/u,
  IsControl: /\p{Cc}/u,
  IsSurrogate: /[\ud800-\udfff]/,
  IsHighSurrogate: /[\ud800-\udbff]/,
  IsLowSurrogate: /[\udc00-\udfff]/,
  IsAscii: /\p{ASCII}/u,
  IsAsciiDigit: /\d/,
  IsAsciiHexDigit: /[\dA-Fa-f]/,
  IsAsciiLetter: /[A-Za-z]/,
  IsAsciiLetterOrDigit: /[\dA-Za-z]/,
  IsAsciiLetterUpper: /[A-Z]/,
  IsAsciiLetterLower: /[a-z]/,
};

const changeCase = (change: typeof toUpper, char: number, culture: string): number =>
  change(String.fromCharCode(char), culture).charCodeAt(0);

function numericValue(source: Char, index: number): number {
  const text = String.fromCharCode(charAt(source, index));
  if (/\d/.test(text)) return Number(text);
  // Ideographs are letters, and some of them have a value too.
  if (/[\p{N}\p{Ideographic}]/u.test(text)) throw unsupported(`the numeric value of '${text}'`);
  return -1;
}

addStatics(charType, {
  ...Object.fromEntries(Object.entries(classes).map(([name, pattern]) => [name, testOf(pattern)])),
  IsBetween: (char: number, min: number, max: number) => (char - min) >>> 0 <= (max - min) >>> 0,
  GetUnicodeCategory: (char: number) =>
    categoryNames.findIndex(name =>
      new RegExp(`\\p{${name}}`, 'u').test(String.fromCharCode(char)),
    ),
  GetNumericValue: numericValue,

  ToUpper: (char: number, culture?: object) => changeCase(toUpper, char, cultureName(culture)),
  ToLower: (char: number, culture?: object) => changeCase(toLower, char, cultureName(culture)),
  ToUpperInvariant: (char: number) => changeCase(toUpper, char, ''),
  ToLowerInvariant: (char: number) => changeCase(toLower, char, ''),

  ToString: (char: number) => String.fromCharCode(char),
  EqualsTyped: charType.equals,
  CompareTo: charType.compare,
  CompareToObject: (char: number, other: Value) => box(charType, char)?.CompareToObject?.(other),

  Parse(text: string | null): number {
    if (checkNotNull(text, 's').length === 1) return charAt(text, 0);
    throw exception('FormatException', 'String must be exactly one character long.');
  },
  TryParse(text: string | null, result: Reference<number>): boolean {
    const isChar = text?.length === 1;
    result.value = isChar ? text.charCodeAt(0) : 0;
    return isChar;
  },
  ConvertFromUtf32(utf32: number): string {
    const isSurrogate = utf32 >= 0xd800 && utf32 <= 0xdfff;
    if (utf32 >= 0 && utf32 <= 0x10ffff && !isSurrogate) return String.fromCodePoint(utf32);
    throw argumentOutOfRange(
      'utf32',
      'A valid UTF32 value is between 0x000000 and 0x10ffff, inclusive, and should not include surrogate codepoint values (0x00d800 ~ 0x00dfff).',
    );
  },
});
