// Finds where a cell ends, also if its quotes break the rules.
import type { Settings } from '../../../data/files/data-file.ts';

export type Dialect = Required<
  Pick<Settings, 'delimiter' | 'quote' | 'hasBackslashEscapes' | 'hasMultilineCells'>
>;

/** The index of the delimiter or line break that ends an unquoted cell, or the text's length. */
export function endOfPlainCell(text: string, start: number, dialect: Dialect): number {
  const { delimiter, hasBackslashEscapes } = dialect;
  let index = start;
  for (; index < text.length; index++) {
    const character = text[index];
    if (character === delimiter || character === '\n') break;
    if (hasBackslashEscapes && character === '\\' && text[index + 1] !== '\n') index++;
  }
  return Math.min(index, text.length);
}

export function skipPadding(text: string, start: number, { delimiter }: Dialect): number {
  let index = start;
  while ((text[index] === ' ' || text[index] === '\t') && text[index] !== delimiter) index++;
  return index;
}

/** Whether nothing but padding follows the quote in its cell. */
export function endsCell(text: string, quoteIndex: number, dialect: Dialect): boolean {
  const next = text[skipPadding(text, quoteIndex + 1, dialect)];
  return next === undefined || next === '\n' || next === dialect.delimiter;
}

/** The next quote that is neither doubled nor escaped. */
export function findClosingQuote(text: string, open: number, dialect: Dialect): number | undefined {
  const { quote, hasBackslashEscapes, hasMultilineCells } = dialect;
  for (let index = open + 1; index < text.length; index++) {
    const character = text[index];
    if (character === quote) {
      if (text[index + 1] !== quote) return index;
      index++;
    } else if (character === '\\' && hasBackslashEscapes) {
      index++;
    } else if (character === '\n' && !hasMultilineCells) {
      break;
    }
  }
  return undefined;
}

/**
 * The last quote of a cell whose writer did not double the quotes inside it, such as
 * `"He said "no", twice"` or `"Monitor 27" black"`. There is none in `"Pro" keyboard`.
 */
export function findOuterQuote(text: string, open: number, dialect: Dialect): number | undefined {
  let isInQuotation = false;
  for (let index = open + 1; index < text.length && text[index] !== '\n'; index++) {
    if (text[index] !== dialect.quote) continue;
    const [before, after = ''] = [text[index - 1], text[index + 1]];
    if (isInQuotation) isInQuotation = false;
    else if (endsCell(text, index, dialect)) return index;
    else if (before === dialect.delimiter) break;
    else if (index === open + 1 || /[ ([{:=]/.test(before)) isInQuotation = true;
    // An inch mark follows a digit, and an apostrophe has a letter after it.
    else if (!/\d/.test(before) && !/\p{L}/u.test(after)) break;
  }
  return undefined;
}

/** The end of a cell that only starts with a quote. In `"Yes, sir" he said`, the comma is prose. */
export function endOfStrayCell(text: string, open: number, dialect: Dialect): number {
  const close = findClosingQuote(text, open, { ...dialect, hasMultilineCells: false }) ?? open;
  const [, ...afterDelimiters] = text.slice(open, close).split(dialect.delimiter);
  const isProse = dialect.delimiter !== '\t' && afterDelimiters.every(part => /^ \S/.test(part));
  return endOfPlainCell(text, isProse ? close : open, dialect);
}
