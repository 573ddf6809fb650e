import { unitOf } from './units.ts';

export type DecimalMark = '.' | ',';

export interface SpelledNumber {
  value: number;
  /** A currency or `%`; empty if it has none. */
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

/** What stands before the digits, the digits, and what follows. In `12,-` the dash means no cents. */
const sections = /^(\D*?)((?:(?<!\p{L})[.,])?\d(?:.*\d)?)([.,][-–—]{1,2})?(\D*)$/u;
/** A unit, with signs or a bracket on either side. */
const affix = /^([-+−–()]?)\s?([^-+−–()\s]*)\s*([-+−–()]?)\s*$/;
const maxNumberLength = 400;

/** East Asian keyboards type wide digits and signs. */
const narrowed = (text: string): string =>
  text.replace(/[！-９]+/g, wide => wide.normalize('NFKC'));

/** A fast path for the usual spellings. Gives NaN for any other, which `parseNumber` may read. */
export function parsePlainNumber(text: string, mark: DecimalMark): number {
  let digits = text;
  if (!plain[mark].test(text)) {
    if (!grouped[mark].test(text)) return NaN;
    digits = text.replaceAll(mark === '.' ? ',' : '.', '');
  }
  return Number(mark === '.' ? digits : digits.replace(',', '.'));
}

/** Gives 1 or -1, or nothing if the signs make no sense. `18+` is an age, but `18,00+` an amount. */
function signOf(before: string, after: string, isAmount: boolean): number | undefined {
  if (before === '(' && after === ')') return -1;
  if (after === '+' && !isAmount) return undefined;
  const sign = before + after;
  if (sign === '' || sign === '+') return 1;
  return /^[-−–]$/.test(sign) ? -1 : undefined;
}

/** Reads `-1,234.5`, `(1 234,50 €)`, `CHF 1'200.–`, `12%` and their like. */
export function parseNumber(written: string, mark: DecimalMark): SpelledNumber | undefined {
  if (written.length > maxNumberLength) return undefined;
  const [, head = '', digits = '', noCents = '', tail = ''] =
    sections.exec(narrowed(written)) ?? [];
  const [before, number, after] = [affix.exec(head), spelled[mark].exec(digits), affix.exec(tail)];
  if (!digits || !before || !number || !after) return undefined;

  const [, whole, , fraction = '', exponent = 'e0'] = number;
  if (noCents && (fraction || noCents[0] !== mark)) return undefined;
  const isAmount = fraction.length === 2 || noCents !== '';
  const unit = unitOf({
    prefix: before[2],
    suffix: after[2],
    isAmount,
    isJoined: !/\s/.test(head),
  });
  const sign = signOf(before[1] + before[3], after[1] + after[3], isAmount);
  const power = Number(exponent.slice(1)) - (unit === '%' ? 2 : 0);
  const size = Number(`${whole.replace(/\D/g, '')}.${fraction}0e${power}`);
  if (unit === undefined || sign === undefined || !Number.isFinite(size)) return undefined;
  return { value: sign * size, unit };
}

/** Whether a number would lose some of this whole number's digits. */
export const isLongInteger = (text: string): boolean =>
  /^-?\d{16,}$/.test(text) && !Number.isSafeInteger(Number(text));

/** Digits that name something: a postcode, a phone number, a long id, a part such as 12E45. */
export const isCode = (text: string): boolean =>
  /^(?:0\d|０[０-９]|[０-９]{16}|\+\d{8,}$|\+\d{1,3}(?: \d{3}){3}$|\d+E\d+$)/.test(text) ||
  isLongInteger(text.replace(/[,.\s](?=\d{3}(?:\D|$))/g, ''));
