import { isValue } from '../table/cells.ts';
import { commonest, isEmpty } from '../table/rows.ts';
import { parseNumber } from '../table/numbers.ts';
import { splitRows } from './split-rows.ts';

export interface DetectedDelimiter {
  delimiter: string;
  /** Another that cuts the rows just as evenly. */
  runnerUp?: string;
}

interface Rating {
  delimiter: string;
  /** The share of rows that it cuts into as many cells as it does other rows. */
  evenness: number;
  quotedCellCount: number;
  /** How many cells are numbers or dates. */
  valueCount: number;
}

/** A comma also stands in numbers and in prose, so it loses a tie. */
const delimiters = ['\t', ';', '|', ','];
const sampleLines = 200;
const sampleLength = 100_000;

/** A cell such as `1,"x` is what a cut inside the quotes of `1,"x;y"` leaves. */
const wasCutInQuotes = (cell: string): boolean => /[\t;|,]"[^"]*$/.test(cell);

function evennessOf(rows: string[][]): number {
  if (rows.length === 0) return 1;
  const widths = rows.map(row => row.length);
  const cut = widths.filter(width => width > 1);
  // Under a heading of one cell, a few cuts are chance.
  if (widths[0] === 1 && cut.length < Math.max(2, rows.length / 3)) return 0;
  const usual = commonest(cut);
  // A block of details above the table has a width of its own.
  const isEven = (width: number, index: number): boolean =>
    width > 1 && [usual, widths[index - 1], widths[index + 1]].includes(width);
  return widths.filter(isEven).length / rows.length;
}

function rate(sample: string, delimiter: string, quote: '"' | "'"): Rating {
  const hasBackslashEscapes = sample.includes(`\\${quote}`);
  const dialect = { delimiter, quote, hasBackslashEscapes, hasMultilineCells: true };
  const split = splitRows(sample, dialect);
  const rows = split.rows.filter(row => !isEmpty(row));
  const cutInQuotes = split.quotedCellCount > 0 ? [] : rows.filter(row => row.some(wasCutInQuotes));
  return {
    delimiter,
    evenness: evennessOf(rows) * (1 - cutInQuotes.length / (rows.length + 1)),
    quotedCellCount: split.quotedCellCount,
    valueCount: rows.slice(0, 10).flat().slice(0, 500).filter(isValue).length,
  };
}

function isColumnOfNumbers(sample: string): boolean {
  const [heading, ...lines] = sample.trim().split('\n');
  const isNumber = (line: string): boolean => line === '' || !!parseNumber(line.trim(), ',');
  return !heading.includes(',') && lines.some(line => line.includes(',')) && lines.every(isNumber);
}

const compareCuts = (a: Rating, b: Rating): number =>
  b.evenness - a.evenness || b.quotedCellCount - a.quotedCellCount;

export function detectDelimiter(text: string): DetectedDelimiter {
  const sample = text
    .replace(/^\n+/, '')
    .slice(0, sampleLength)
    .split('\n', sampleLines)
    .join('\n');
  const [best, ...others] = delimiters
    .flatMap(delimiter => {
      const [double, single] = [rate(sample, delimiter, '"'), rate(sample, delimiter, "'")];
      return single.quotedCellCount > double.quotedCellCount ? [double, single] : [double];
    })
    .sort((a, b) => compareCuts(a, b) || b.valueCount - a.valueCount);

  if (best.evenness === 0 || isColumnOfNumbers(sample)) {
    // There is one column, which nothing must cut.
    return { delimiter: [',', ...delimiters].find(each => !text.includes(each)) ?? '\t' };
  }
  const tied = others.find(
    other => other.delimiter !== best.delimiter && compareCuts(best, other) === 0,
  );
  return { delimiter: best.delimiter, runnerUp: tied?.delimiter };
}
