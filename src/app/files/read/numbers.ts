export type DecimalMark = '.' | ',';

export interface SpelledNumber {
  value: number;
  /** A currency sign or `%`; empty if it has none. */
  unit: string;
}

const plain = {
  '.': /^-?(?:0|[1-9]\d{0,14})(?:\.\d+)?$/,
  ',': /^-?(?:0|[1-9]\d{0,14})(?:,\d+)?$/,
};
const grouped = {
  '.': /^-?[1-9]\d{0,2}(?:,\d{3}){1,4}(?:\.\d+)?$/,
  ',': /^-?[1-9]\d{0,2}(?:\.\d{3}){1,4}(?:,\d+)?$/,
};

function digitsPattern(mark: string, separator: string): RegExp {
  // Groups of three, or India's groups of two before the last.
  const groups = String.raw`[1-9]\d{0,2}([${separator}'’\s])(?:(?:\d{3}\2)*|(?:\d\d\2)+)\d{3}`;
  return new RegExp(String.raw`^(\d*|${groups})(?:[${mark}](\d+))?(e[+-]?\d+)?$`, 'i');
}

const spelled = { '.': digitsPattern('.', ','), ',': digitsPattern(',', '.') };
const decorated = /^([-+−]?)(?:(\p{Sc})\s?([-−]?))?([\d.,].*?)(?:\s?([\p{Sc}%]))?([-−]?)$/u;

/** East Asian keyboards type wide digits and signs. */
const narrowed = (text: string): string =>
  text.replace(/[！-９]+/g, wide => wide.normalize('NFKC'));

/** The quick way for most cells. NaN does not mean that the text is no number. */
export function parsePlainNumber(text: string, mark: DecimalMark): number {
  let digits = text;
  if (!plain[mark].test(text)) {
    if (!grouped[mark].test(text)) return NaN;
    digits = text.replaceAll(mark === '.' ? ',' : '.', '');
  }
  return Number(mark === '.' ? digits : digits.replace(',', '.'));
}

/** Reads `-1,234.5`, `(1 234,50 €)`, `12%` and their like. */
export function parseNumber(written: string, mark: DecimalMark): SpelledNumber | undefined {
  const text = narrowed(written);
  const inBrackets = text.startsWith('(') && text.endsWith(')');
  const outer = decorated.exec(inBrackets ? text.slice(1, -1) : text);
  if (!outer) return undefined;
  const [, sign, prefix = '', innerSign = '', body, suffix = '', trailingSign] = outer;
  const signs = (inBrackets ? '-' : '') + sign + innerSign + trailingSign;
  const inner = spelled[mark].exec(body);
  if (!inner || signs.length > 1 || (prefix && suffix)) return undefined;

  const [, whole, , fraction = '0', exponent = 'e0'] = inner;
  const power = Number(exponent.slice(1)) - (suffix === '%' ? 2 : 0);
  const size = Number(`${whole.replace(/\D/g, '')}.${fraction}e${power}`);
  if (!Number.isFinite(size)) return undefined;
  return { value: signs === '' || signs === '+' ? size : -size, unit: prefix + suffix };
}

/** Whether a number would lose some of this whole number's digits. */
export const isLongInteger = (text: string): boolean =>
  /^-?\d{16,}$/.test(text) && !Number.isSafeInteger(Number(text));

/** Digits that name something: a postcode, a phone number, a long id, a part such as 12E45. */
export const isCode = (text: string): boolean =>
  /^(?:0\d|０[０-９]|[０-９]{16}|\+\d{8,}$|\d+E\d+$)/.test(text) ||
  isLongInteger(text.replace(/[,.\s](?=\d{3}(?:\D|$))/g, ''));
