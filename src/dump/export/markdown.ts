import { cellText, type Cell, type Sheet } from './sheet.ts';

const escape = (text: string): string =>
  text.replace(/[\\|<>*_[\]`~&$]/g, '\\$&').replace(/\r\n?|\n/g, '<br>');

const isNumber = (cell: Cell): boolean => typeof cell === 'number' || typeof cell === 'bigint';

/** A column is padded to its widest cell, unless that would blow every line up. */
const maxPaddedWidth = 40;

/** A table in GitHub's Markdown, with the notes under it. */
export function toMarkdown({ header, rows }: Sheet, notes: readonly string[]): string {
  const [head, ...body] = [header, ...rows].map(row => row.map(cell => escape(cellText(cell))));
  const columns = head.map((name, index) => ({
    width: Math.min(
      maxPaddedWidth,
      body.reduce((most, row) => Math.max(most, row[index].length), Math.max(3, name.length)),
    ),
    isNumeric:
      rows.some(row => isNumber(row[index])) &&
      rows.every(row => row[index] === null || isNumber(row[index])),
  }));
  const line = (cells: string[]): string => {
    const padded = columns.map(({ width, isNumeric }, index) =>
      isNumeric ? cells[index].padStart(width) : cells[index].padEnd(width),
    );
    return `| ${padded.join(' | ')} |\n`;
  };
  const rule = columns.map(({ width, isNumeric }) => (isNumeric ? ':' : '').padStart(width, '-'));
  return [head, rule, ...body].map(line).join('') + notes.map(n => `\n${escape(n)}\n`).join('');
}
