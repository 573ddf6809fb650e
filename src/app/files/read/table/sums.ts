// Checks whether the numbers of a row are the sums of other rows.
import { type Cell, isPlaceholder, kindOfCell, parserFor } from './cells.ts';
import type { Row } from './rows.ts';

export interface MatchingSum {
  total: number;
  /** The numbers that were added, without zeros. */
  terms: number[];
}

export interface SumCheck {
  matches: MatchingSum[];
  /** How many numbers are neither their column's sum nor its average. */
  mismatchCount: number;
  averageCount: number;
}

type NumberParser = (cell: Cell) => number | undefined;

const formats = ['decimal-point', 'decimal-comma'] as const;
const termsBeforeGivingUp = 100;

/** Nothing if a cell is no number, or if the numbers are plainly too large to add up to `total`. */
function termsOf(
  rows: Row[],
  column: number,
  parse: NumberParser,
  total: number,
): number[] | undefined {
  const terms: number[] = [];
  let [sum, onlyGrows] = [0, true];
  for (const row of rows) {
    const cell = row[column] ?? '';
    const term = cell === '' ? 0 : parse(cell);
    if (term === undefined && !isPlaceholder(cell)) return undefined;
    if (!term) continue;
    terms.push(term);
    sum += term;
    onlyGrows &&= term > 0;
    // This spares adding up the columns of a large table for an ordinary last row.
    if (onlyGrows && terms.length > termsBeforeGivingUp && sum > total * 2) return undefined;
  }
  return terms;
}

function checkColumn(cell: Cell, column: number, rows: Row[]): MatchingSum | 'average' | 'other' {
  let verdict: 'average' | 'other' = 'other';
  // The column's decimal mark is not known yet.
  for (const format of formats) {
    const parse = parserFor(format, true) as NumberParser;
    const total = parse(cell);
    const terms = total !== undefined && termsOf(rows, column, parse, total);
    if (!terms) continue;
    const sum = terms.reduce((subtotal, term) => subtotal + term, 0);
    // Amounts that were rounded one by one may be a cent off.
    const rounding = terms.length > 2 && /[.,]\d\d(?!\d)/.test(String(cell)) ? 0.01 : 0;
    if (Math.abs(sum - total) <= rounding + 1e-9 * (Math.abs(total) + 1)) return { total, terms };
    if (Math.abs(sum / terms.length - total) < 0.051) verdict = 'average';
  }
  return verdict;
}

export function checkSums(row: Row, rows: Row[]): SumCheck {
  const check: SumCheck = { matches: [], mismatchCount: 0, averageCount: 0 };
  for (const [column, cell] of row.entries()) {
    if (kindOfCell(cell) !== 'number') continue;
    const verdict = checkColumn(cell, column, rows);
    if (verdict === 'average') check.averageCount++;
    else if (verdict === 'other') check.mismatchCount++;
    else if (verdict.terms.length > 0) check.matches.push(verdict);
  }
  return check;
}
