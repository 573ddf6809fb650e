// Cuts text into cells. CSV libraries stop at a stray quote, or take the rows after it for one cell.
import type { OnProgress } from '../reader.ts';
import {
  type Dialect,
  endOfPlainCell,
  endOfStrayCell,
  endsCell,
  findClosingQuote,
  findOuterQuote,
  skipPadding,
} from './quotes.ts';

/** A cell whose quotes break the rules. */
export interface QuoteFault {
  /**
   * `inner`: it is quoted, but the quotes inside it are not doubled. `stray`: its first quote is
   * part of its text. `unclosed`: the same, and no other quote follows.
   */
  kind: 'inner' | 'stray' | 'unclosed';
  row: number;
  cell: string;
}

export interface SplitText {
  dialect: Dialect;
  rows: string[][];
  /** The line on which each row starts, from 1. A last entry follows for the end of the text. */
  lines: number[];
  quotedCellCount: number;
  faults: QuoteFault[];
}

const rowsPerReport = 10_000;

/** Some exports write 007 as the formula ="007", so that a spreadsheet keeps the zeros. */
function tidy(cell: string): string {
  const text = cell.trim();
  return text.startsWith('=') ? text.replace(/^="([^"]*)"$/, '$1') : text;
}

function unescape(cell: string, { delimiter, hasBackslashEscapes }: Dialect): string {
  if (!hasBackslashEscapes) return cell;
  // Other backslashes stay, as in C:\new.
  const escapable = `\\"'\n${delimiter}`;
  return cell.replace(/\\(.)/gs, (pair, next: string) => (escapable.includes(next) ? next : pair));
}

function unquote(inner: string, dialect: Dialect): string {
  const { quote } = dialect;
  if (!inner.includes(quote)) return unescape(inner, dialect);
  if (!dialect.hasBackslashEscapes) return inner.replaceAll(quote + quote, quote);
  const escaped = inner.replace(/\\.|""|''/gs, pair => (pair === quote + quote ? quote : pair));
  return unescape(escaped, dialect);
}

/** The text must have `\n` for its line ends. */
export function splitRows(text: string, dialect: Dialect, onProgress?: OnProgress): SplitText {
  const split: SplitText = { dialect, rows: [], lines: [1], quotedCellCount: 0, faults: [] };
  let position = 0;
  let line = 1;

  function readPlainCell(end: number): string {
    const cell = unescape(text.slice(position, end), dialect);
    position = end;
    return cell;
  }

  function readQuotedCell(close: number): string {
    const inner = text.slice(position + 1, close);
    if (inner.includes('\n')) line += inner.split('\n').length - 1;
    position = skipPadding(text, close + 1, dialect);
    split.quotedCellCount++;
    return unquote(inner, dialect);
  }

  function readCell(): string {
    position = skipPadding(text, position, dialect);
    if (text[position] !== dialect.quote) {
      return readPlainCell(endOfPlainCell(text, position, dialect));
    }
    const close = findClosingQuote(text, position, dialect);
    if (close !== undefined && endsCell(text, close, dialect)) return readQuotedCell(close);

    const outer = findOuterQuote(text, position, dialect);
    const kind = outer ? 'inner' : close ? 'stray' : 'unclosed';
    const cell = outer
      ? readQuotedCell(outer)
      : readPlainCell(endOfStrayCell(text, position, dialect));
    split.faults.push({ kind, row: split.rows.length, cell });
    return cell;
  }

  const cells: string[] = [];
  while (position < text.length) {
    let count = 0;
    do cells[count++] = tidy(readCell());
    while (text[position++] === dialect.delimiter);
    // A copy has no spare room. An array that grew by itself takes up to twice the memory.
    split.rows.push(cells.slice(0, count));
    split.lines.push(++line);
    if (split.rows.length % rowsPerReport === 0) onProgress?.(position / text.length);
  }
  return split;
}
