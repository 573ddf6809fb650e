import Papa from 'papaparse';
import { commonest, isEmpty } from './layout.ts';
import { parseNumber } from './numbers.ts';

/** A comma also stands in numbers and in prose, so it loses a tie. */
const candidates = ['\t', ';', '|', ','];

/** papaparse knows a quoted cell only if the quote is its very first character. */
export function unpadQuotes(text: string, delimiter: string): string {
  const start = `(^|\\u{${delimiter.codePointAt(0)?.toString(16)}})`;
  if (!text.includes(' "') || !new RegExp(`${start} +"`, 'mu').test(text)) return text;
  return text.replace(new RegExp(`${start} *("[^"]*(?:""[^"]*)*")`, 'gmu'), '$1$2');
}

/** The share of rows that the delimiter cuts into the same number of cells. */
function score(sample: string, delimiter: string): number {
  const { data } = Papa.parse<string[]>(unpadQuotes(sample, delimiter), {
    delimiter,
    newline: '\n',
    preview: 200,
  });
  const rows = data.filter(row => !isEmpty(row.map(cell => cell.trim())));
  if (rows.length === 0) return 1;
  const widths = rows.map(row => row.length).filter(width => width > 1);
  // Under a heading of one cell, a few cuts are chance.
  if (widths.length === 0 || (rows[0].length === 1 && widths.length < 2)) return 0;
  if (rows[0].length === 1 && widths.length < rows.length / 3) return 0;
  const usual = commonest(widths);
  return widths.filter(width => width === usual).length / rows.length;
}

function isColumnOfNumbers(sample: string): boolean {
  const [heading, ...lines] = sample.trim().split('\n').slice(0, 200);
  const isNumber = (line: string): boolean => line === '' || !!parseNumber(line.trim(), ',');
  return !heading.includes(',') && lines.some(line => line.includes(',')) && lines.every(isNumber);
}

export function detectDelimiter(text: string): string {
  const sample = text.slice(0, 100_000);
  const scores = candidates.map(delimiter => score(sample, delimiter));
  const best = Math.max(...scores);
  if (best > 0 && !isColumnOfNumbers(sample)) return candidates[scores.indexOf(best)];
  // There is one column, which nothing must cut.
  return [',', ...candidates].find(delimiter => !text.includes(delimiter)) ?? '\t';
}
