import type { Archive } from './archive.ts';
import { parsePart } from './parse-part.ts';

/** A workbook spells a character that XML cannot hold as `_x000D_`. */
export const unescapeText = (text: string): string =>
  text.replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)));

/** The text of a cell, with line ends and outer spaces treated as in CSV. */
export const toCellText = (text: string): string =>
  unescapeText(text).replace(/\r\n?/g, '\n').trim();

/** Whether an element holds a piece of a string. A phonetic run only tells how to pronounce it. */
export const isStringPiece = (name: string, ancestors: readonly string[]): boolean =>
  name === 't' && !ancestors.includes('rPh');

export async function readSharedStrings(archive: Archive, path?: string): Promise<string[]> {
  const strings: string[] = [];
  if (path === undefined) return strings;
  let current = '';
  await parsePart(archive, path, {
    onClose(name, text, ancestors) {
      if (isStringPiece(name, ancestors)) current += text;
      if (name !== 'si') return;
      strings.push(toCellText(current));
      current = '';
    },
  });
  return strings;
}
