// Finds the totals, balances and remarks at the end of a table.
import { isValue, kindOfCell } from './cells.ts';
import { commonest, filledCount, isFilled, type Row } from './rows.ts';
import { findValueColumns, isDetail } from './row-kinds.ts';
import { checkSums, type MatchingSum, type SumCheck } from './sums.ts';
import { isLabelledSummary, mayBeSummary, mentionsTotal, totalLabelOf } from './total-words.ts';

export interface Footer {
  rowCount: number;
  /** Set if the last row above the footer may be a total too, or may be data. */
  hasPossibleTotal: boolean;
}

/** How a row differs from the rows above it. */
interface Differences {
  /** It leaves a cell empty that all of them fill. */
  hasBlank: boolean;
  /** It has words where they have numbers or dates. */
  hasWordsForValue: boolean;
  /** Those words name a total. */
  hasTotalForValue: boolean;
  /** It has a date where they have one, as a transaction does and a total does not. */
  isDated: boolean;
  isShorter: boolean;
}

type Verdict = 'total' | 'possible' | 'data';

const maxFooterRows = 15;
const maxInvoiceRows = 4;
const rowsToCompare = 30;

/** Compares rows with those just above `at`. */
function comparerAt(rows: Row[], at: number): (row: Row) => Differences {
  const sample = rows.slice(Math.max(0, at - rowsToCompare), at);
  const valueColumns = [...findValueColumns(sample)];
  const [dateColumn] = valueColumns.find(([, kind]) => kind === 'date') ?? [];
  const filled = [...sample[0].keys()].filter(column => sample.every(row => isFilled(row[column])));
  const width = commonest(sample.map(row => row.length));
  const hasWords = (cell: Row[number]): boolean =>
    kindOfCell(cell) === 'text' && /\p{L}/u.test(String(cell));
  return row => ({
    hasBlank: filled.some(column => !isFilled(row[column])),
    hasWordsForValue: valueColumns.some(([column]) => hasWords(row[column])),
    hasTotalForValue: valueColumns.some(([column]) => mentionsTotal([row[column]])),
    isDated: dateColumn !== undefined && kindOfCell(row[dateColumn]) === 'date',
    isShorter: row.length < width,
  });
}

/** A database shell ends its output with the likes of `(3 rows)`. */
const isRowCount = (row: Row): boolean => /^\(\d+ rows?(?: affected)?\)$/.test(String(row[0]));

const isRemark = (row: Row): boolean =>
  filledCount(row) === 1 && !isValue(row[0]) && (row.length === 1 || /\s/.test(String(row[0])));

/** In 1, 2, 3 and in 10, 20, 30, the last is the sum of the others without being a total. */
const isCounting = ({ terms }: MatchingSum): boolean =>
  terms.length === 2 && terms[1] === terms[0] * 2;

function isUnlikelyByChance({ total, terms }: MatchingSum): boolean {
  const digitCount = String(total).replace(/^[-0.]+|\.|0+$/g, '').length;
  return digitCount > 2 || (terms.length > 2 && Math.abs(total) >= 10);
}

function judgeUnlabelled(row: Row, sums: SumCheck, differences: Differences): Verdict {
  const { hasBlank, hasWordsForValue, isDated } = differences;
  const standsOut = (hasBlank || hasWordsForValue) && !isDated;
  const matches = sums.matches.filter(
    match => match.terms.length > 1 && (!isCounting(match) || (standsOut && match.total !== 3)),
  );
  if (matches.length === 0) return 'data';
  const isConvincing = matches.length > 1 || matches.some(isUnlikelyByChance);
  if (sums.mismatchCount > matches.length) return standsOut && isConvincing ? 'possible' : 'data';
  if (standsOut) return 'total';
  if (sums.mismatchCount > 0) return isConvincing ? 'possible' : 'data';

  const labelCount = row.filter(cell => kindOfCell(cell) === 'text').length;
  const isOrdinary = isDated || labelCount > 1 || row.length === 1;
  return isConvincing && !isOrdinary ? 'total' : 'possible';
}

function judge(rows: Row[], at: number): Verdict {
  const [row, above] = [rows[at], rows.slice(0, at)];
  const differences = comparerAt(rows, at)(row);
  const sums = checkSums(row, above);
  if (!mentionsTotal(row)) return judgeUnlabelled(row, sums, differences);

  const withoutSubtotals = above.filter(other => !mentionsTotal(other));
  if (sums.matches.length + checkSums(row, withoutSubtotals).matches.length > 0) return 'total';
  const { hasBlank, hasTotalForValue, isDated } = differences;
  const label = totalLabelOf(row);
  if (hasTotalForValue) return 'total';
  if (!label) return hasBlank && !isDated ? 'possible' : 'data';
  // Total is also the name of a company.
  const mayBeName = label === 'total' && !hasBlank && sums.averageCount === 0;
  return isDated || mayBeName ? 'possible' : 'total';
}

/** An invoice ends with a subtotal, a few charges such as tax, and the sum of those. */
function isSubtotalOfInvoice(row: Row, below: Row[]): boolean {
  if (below.length < 2 || below.length > maxInvoiceRows || !mentionsTotal(row)) return false;
  return checkSums(below[below.length - 1], [row, ...below.slice(0, -1)]).matches.length > 0;
}

/** Whether the row at `at` and all after it are no data. */
function startsFooter(rows: Row[], at: number, hasGapAbove: (at: number) => boolean): boolean {
  const [row, below] = [rows[at], rows.slice(at + 1)];
  const compare = comparerAt(rows, at);
  const isSummary = (other: Row): boolean => mayBeSummary(other) && !compare(other).isDated;
  function isOutsideTable(other: Row): boolean {
    const { hasBlank, hasWordsForValue, isShorter } = compare(other);
    return hasBlank || hasWordsForValue || isShorter || mentionsTotal(other) || isSummary(other);
  }
  if (!below.every(isOutsideTable) && !isSubtotalOfInvoice(row, below)) return false;

  const { hasBlank, hasWordsForValue, isDated } = compare(row);
  const isMisfit = hasWordsForValue && hasBlank;
  if (isRowCount(row) || (isMisfit && filledCount(row) === 1)) return true;
  if (isLabelledSummary(row) && !isDated && (hasBlank || hasWordsForValue)) return true;

  const hasColumns = filledCount(rows[0]) > 1;
  const isSetApart = hasColumns && hasGapAbove(at) && (at === 1 || !hasGapAbove(at - 1));
  if (isSetApart && (isMisfit || isRemark(row) || isDetail(row) || isLabelledSummary(row))) {
    return true;
  }
  // A row that is a sum by chance must not take the rows below it along.
  const endsTable = below.every(isSummary) || hasGapAbove(at + 1);
  return (endsTable || mentionsTotal(row)) && judge(rows, at) === 'total';
}

/** `body` has the indices of the rows under the header that are not empty. */
export function findFooter(allRows: Row[], body: number[]): Footer {
  const rows = body.map(index => allRows[index]);
  const hasGapAbove = (at: number): boolean => body[at] !== body[at - 1] + 1;
  let end = Math.min(rows.length, Math.max(1, rows.length - maxFooterRows));
  while (end < rows.length && !startsFooter(rows, end, hasGapAbove)) end++;

  const hasPossibleTotal = end > 1 && judge(rows, end - 1) !== 'data';
  return { rowCount: rows.length - end, hasPossibleTotal };
}
