import Papa from 'papaparse';
import { type ExportControl, inBatches } from './batches.ts';
import type { Cell, Sheet } from './sheet.ts';

/** Spreadsheets run text that starts like this, unless an apostrophe stands before it. */
const formulaStart = /^(?:\s*[=+\-@]|[\t\r])/;

export async function toCsv(
  { header, order, rowAt }: Sheet,
  delimiter: string,
  control?: ExportControl,
): Promise<string> {
  const linesOf = (rows: (readonly Cell[])[]): string =>
    Papa.unparse(rows.map(fieldsOf), {
      delimiter,
      // A program set to another separator must not find a cell, and so a formula, inside a text.
      quotes: (field: string) => /^$|[,;\t]/.test(field),
    });
  const parts = [linesOf([header])];
  for await (const rows of inBatches(order, control)) parts.push(linesOf(rows.map(rowAt)));
  return `${parts.join('\r\n')}\r\n`;
}

function fieldsOf(row: readonly Cell[]): (string | null)[] {
  return row.map(({ type, text }) => {
    // Most readers skip an empty line, so a lone empty cell is written as "".
    if (type === 'empty') return row.length === 1 ? '' : null;
    return type === 'text' && formulaStart.test(text) ? `'${text}` : text;
  });
}
