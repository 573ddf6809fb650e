// Custom formats such as `yyyy-MM-dd`, read once for both formatting and parsing.
import { exception } from '../../core/failures.ts';

export type PatternPart =
  | { kind: 'field'; letter: string; count: number }
  | { kind: 'text'; text: string; isQuoted: boolean };

export const badFormat = (message = 'Input string was not in a correct format.'): Error =>
  exception('FormatException', message);

const partPattern = /([dfFghHmMstyz])\1*|[K:/]|(['"])((?:\\.|(?!\2)[^\\])*)\2|\\(.)|%[^%]|./gs;

function readPart([whole, letter, quote, quoted, escaped]: string[]): PatternPart {
  if (letter || 'K:/'.includes(whole))
    return { kind: 'field', letter: whole[0], count: whole.length };
  if (quote) return { kind: 'text', text: quoted.replace(/\\(.)/gs, '$1'), isQuoted: true };
  if (escaped) return { kind: 'text', text: escaped, isQuoted: true };
  if (whole.length === 2) return partsOf(whole[1])[0];
  if (whole === '%' || whole === '\\') throw badFormat();
  if (whole === '"' || whole === "'") {
    throw badFormat(`Cannot find a matching quote character for the character '${whole}'.`);
  }
  return { kind: 'text', text: whole, isQuoted: false };
}

const known = new Map<string, readonly PatternPart[]>();

export function partsOf(pattern: string): readonly PatternPart[] {
  let parts = known.get(pattern);
  if (!parts) known.set(pattern, (parts = [...pattern.matchAll(partPattern)].map(readPart)));
  return parts;
}

export const pad = (value: number | bigint, length: number): string =>
  String(value).padStart(length, '0');

/** The `f` and `F` fields. */
export function fractionText(ticks: number, letter: string, count: number): string {
  if (count > 7) throw badFormat();
  const digits = pad(ticks, 7).slice(0, count);
  return letter === 'f' ? digits : digits.replace(/0+$/, '');
}

/** The ticks that the digits after a decimal point stand for. */
export const fractionTicks = (digits = ''): number => Number(digits.padEnd(7, '0').slice(0, 7));

/** `DateOnly` and `TimeOnly` each have some of the standard formats, and refuse the other's fields. */
export function checkPartialFormat(format: string, standard: string, refused: string): string {
  const isValid =
    format.length === 1
      ? standard.includes(format)
      : !partsOf(format).some(part => part.kind === 'field' && refused.includes(part.letter));
  if (!isValid) throw badFormat();
  return format;
}
