import Papa from 'papaparse';
import { cellText, type Sheet } from './sheet.ts';

/** Spreadsheets run text that starts like this, unless an apostrophe stands before it. */
const formulaStart = /^(?:\s*[=+\-@]|[\t\r])/;

export function toCsv({ header, rows }: Sheet, delimiter = ','): string {
  // Numbers stay numbers, so that a negative one is not taken for a formula.
  const data = rows.map(row => row.map(cell => (cell instanceof Date ? cellText(cell) : cell)));
  const lines = Papa.unparse([header, ...data].map(quoteLoneBlank), {
    delimiter,
    escapeFormulae: formulaStart,
    // A program set to another separator must not find a cell, and so a formula, inside a text.
    quotes: cell => typeof cell === 'string' && /^$|[,;\t]/.test(cell),
  });
  return `${lines}\r\n`;
}

/** An empty line is no row to most readers. */
function quoteLoneBlank(row: unknown[]): unknown[] {
  return row.length === 1 && row[0] === null ? [''] : row;
}
