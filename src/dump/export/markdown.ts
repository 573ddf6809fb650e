import { type ExportControl, inBatches } from './batches.ts';
import type { Cell, Sheet } from './sheet.ts';

/** A column is padded to its widest cell, unless that would make every line long. */
const maxPaddedWidth = 40;
/** Widths and alignment only affect the look, so they are judged from the first rows. */
const sampleSize = 1000;

function escape(text: string): string {
  return (
    text
      .replace(/[\\|<>*_[\]`~&$]/g, '\\$&')
      .replace(/\r\n?|\n/g, '<br>')
      // A reader trims each cell.
      .replace(/^\s|\s$/g, space => `&#${space.charCodeAt(0)};`)
  );
}

/** A table in GitHub's Markdown, with the notes under it. */
export async function toMarkdown(
  { header, order, rowAt }: Sheet,
  notes: readonly string[],
  control?: ExportControl,
): Promise<string> {
  const sample = order.slice(0, sampleSize).map(rowAt);
  const columns = header.map((name, index) => {
    const cells = sample.map(row => row[index]).filter(({ type }) => type !== 'empty');
    const widest = Math.max(3, ...[name, ...cells].map(({ text }) => escape(text).length));
    return {
      width: Math.min(widest, maxPaddedWidth),
      isNumeric: cells.length > 0 && cells.every(({ type }) => type === 'number'),
    };
  });
  const line = (texts: string[]): string => {
    const padded = columns.map(({ width, isNumeric }, index) =>
      isNumeric ? texts[index].padStart(width) : texts[index].padEnd(width),
    );
    return `| ${padded.join(' | ')} |\n`;
  };
  const rowLine = (row: readonly Cell[]): string => line(row.map(({ text }) => escape(text)));

  const rule = columns.map(({ width, isNumeric }) => (isNumeric ? ':' : '').padStart(width, '-'));
  const parts = [rowLine(header), line(rule)];
  for await (const rows of inBatches(order, control)) {
    parts.push(rows.map(rowAt).map(rowLine).join(''));
  }
  return [...parts, ...notes.map(note => `\n${escape(note)}\n`)].join('');
}
