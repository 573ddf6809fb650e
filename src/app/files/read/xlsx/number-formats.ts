// A workbook stores dates, durations and postcodes as numbers. Only a cell's format tells which.
import { format, getFormatFromId, getFormatInfo, isValidFormat, tokenize } from 'numfmt';
import { memoize } from '../../../data/files/memoize.ts';
import type { Archive } from './archive.ts';
import { parsePart } from './parse-part.ts';

export type NumberFormat =
  | { kind: 'number' | 'text' }
  | { kind: 'day' | 'date' | 'time' | 'duration'; splitsSeconds: boolean }
  /** Digits with zeros in front, such as `00000` or `"INV-"000`. */
  | { kind: 'padded'; pad(value: number): string };

export const generalFormat: NumberFormat = { kind: 'number' };

function padsWithZeros(code: string): boolean {
  const { type, maxDecimals, scale } = getFormatInfo(code);
  const digitsOfOne = format(code, 1).replace(/\D/g, '');
  return type === 'number' && maxDecimals === 0 && scale === 1 && /^0+1$|001$/.test(digitsOfOne);
}

export function parseNumberFormat(code: string): NumberFormat {
  if (!isValidFormat(code)) return generalFormat;
  const tokens = tokenize(code);
  const splitsSeconds = /s]?\.0/i.test(code);
  if (tokens.some(({ type }) => type === 'DURATION')) return { kind: 'duration', splitsSeconds };

  const letters = tokens.flatMap(({ type, value }) => (type === 'DATETIME' ? value : [])).join('');
  if (letters !== '') {
    // An m means the minute beside an hour or a second, and otherwise the month.
    if (!/[hs]/i.test(letters)) return { kind: 'day', splitsSeconds };
    return { kind: /[^hms]|mmm/i.test(letters) ? 'date' : 'time', splitsSeconds };
  }
  if (getFormatInfo(code).isText) return { kind: 'text' };
  if (!padsWithZeros(code)) return generalFormat;
  return { kind: 'padded', pad: value => format(code, value).trim() };
}

/** The standard gives Thai the ids from 71 on, which numfmt numbers differently. */
const thaiFormats = new Map([
  [71, 'd/m/yyyy'],
  [75, 'h:mm'],
  [77, 'd/m/yyyy h:mm'],
  [79, '[h]:mm:ss'],
  [80, 'mm:ss.0'],
  [81, 'd/m/yy'],
]);

const builtInCode = (id: number): string => thaiFormats.get(id) ?? getFormatFromId(id);

/** The number format of each style, by the index that a cell's `s` gives. */
export async function readNumberFormats(archive: Archive, path?: string): Promise<NumberFormat[]> {
  if (path === undefined) return [];
  const customCodes = new Map<number, string>();
  const ids: number[] = [];
  await parsePart(archive, path, {
    onOpen(name, { numFmtId = '0', formatCode = '' }, parent) {
      // Conditional formats and named styles use the same elements, in lists of their own.
      if (parent === 'numFmts') customCodes.set(Number(numFmtId), formatCode);
      if (parent === 'cellXfs' && name === 'xf') ids.push(Number(numFmtId));
    },
  });
  return ids.map(memoize(id => parseNumberFormat(customCodes.get(id) ?? builtInCode(id))));
}
