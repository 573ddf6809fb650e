// Finds out how a file quotes its cells, by splitting it in each way that could fit.
import type { Note, Settings } from '../../../data/files/data-file.ts';
import { commonest, isEmpty } from '../table/rows.ts';
import { counted, quoted } from '../message-text.ts';
import { FileError, type OnProgress } from '../reader.ts';
import type { Dialect } from './quotes.ts';
import { splitRows, type SplitText } from './split-rows.ts';
import { findSwallowedRows, type SwallowedRows } from './swallowed-rows.ts';

function countUnevenRows({ rows }: SplitText): number {
  const widths = rows.filter(row => !isEmpty(row)).map(row => row.length);
  const usual = commonest(widths);
  return widths.filter(width => width !== usual).length;
}

const countProblems = (split: SplitText): number => split.faults.length + countUnevenRows(split);

/** Whether quotes are the writer's habit, and not just in the text of a few cells. */
const quotesMostRows = ({ rows, quotedCellCount }: SplitText): boolean =>
  quotedCellCount >= Math.max(2, rows.length * 0.6);

/** A backslash before a quote is an escape, unless it ends a path such as "C:\data\". */
function withBestEscapes(text: string, plain: SplitText): SplitText {
  const { quote, delimiter } = plain.dialect;
  if (![quote, delimiter].some(next => next && text.includes(`\\${next}`))) return plain;
  const escaped = splitRows(text, { ...plain.dialect, hasBackslashEscapes: true });
  return countProblems(escaped) < countProblems(plain) ? escaped : plain;
}

const hasLeadingApostrophe = (row: string[]): boolean => row.some(cell => cell.startsWith("'"));

function fitsSingleQuotes(single: SplitText, double: SplitText): boolean {
  const strayCount = single.faults.filter(({ kind }) => kind !== 'inner').length;
  if (single.quotedCellCount <= Math.max(strayCount, double.quotedCellCount)) return false;
  const gain = countUnevenRows(double) - countUnevenRows(single);
  return gain > 0 || (gain === 0 && quotesMostRows(single));
}

/** Most programs write tab-separated text without quoting. Quotes that break the rules show it. */
function withoutQuotingIfBetter(text: string, split: SplitText): SplitText {
  const { dialect, faults } = split;
  if (dialect.delimiter !== '\t' || faults.length === 0 || quotesMostRows(split)) return split;
  const unquoted = splitRows(text, { ...dialect, quote: '' });
  return countUnevenRows(unquoted) <= countUnevenRows(split) ? unquoted : split;
}

/** An open quote is part of the text if whole rows follow it. Otherwise the file was cut short. */
function checkIsComplete({ dialect, faults, rows, lines }: SplitText): void {
  const open = faults.find(({ kind }) => kind === 'unclosed');
  if (!open || !dialect.hasMultilineCells) return;
  const rest = rows.slice(open.row + 1).filter(row => !isEmpty(row));
  const wholeRows = rest.filter(row => row.length === rows[open.row].length);
  if (wholeRows.length > rest.length / 2) return;
  throw new FileError(`The quote that opens on line ${lines[open.row]} is never closed.`);
}

const singleQuotesNote: Note = {
  text: 'Single quotes were taken to enclose cells.',
  alternatives: [{ label: 'Keep them as text', choices: { quote: '"' } }],
};

function describeSwallowedRows({ firstLine, lastLine, isCertain }: SwallowedRows): Note {
  const span = `A quote opens on line ${firstLine} and closes on line ${lastLine}.`;
  return {
    text: isCertain
      ? `${span} The lines look like rows, so they were read as rows.`
      : `${span} The lines were read as one row, but may be several.`,
    alternatives: [
      isCertain
        ? { label: 'Read them as one row', choices: { hasMultilineCells: true } }
        : { label: 'Read each line as a row', choices: { hasMultilineCells: false } },
    ],
  };
}

function describeFaults({ faults, lines }: SplitText, final: SplitText): Note[] {
  if (faults.length === 0) return [];
  const [{ row, cell }] = faults;
  const others = faults.length > 1 ? ` and ${counted(faults.length - 1, 'other cell')}` : '';
  const where = `${quoted(cell)} on line ${lines[row]}${others}`;
  if (final.dialect.quote === '') {
    const text = `All quotes were kept as text, because of those in ${where}.`;
    return [
      { text, alternatives: [{ label: 'Let quotes enclose cells', choices: { quote: '"' } }] },
    ];
  }
  const text = `Quotes that enclose no cell were kept as text, in ${where}.`;
  const alternatives = [{ label: 'Keep all quotes as text', choices: { quote: '' as const } }];
  return [final.quotedCellCount > 0 ? { text, alternatives } : text];
}

/** Splits a text, detecting what `choices` leaves open about its quotes. */
export function splitWithBestQuoting(
  text: string,
  delimiter: string,
  choices: Settings,
  onProgress: OnProgress,
): SplitText & { notes: Note[] } {
  const { hasBackslashEscapes = false, hasMultilineCells = true } = choices;
  const splitWith = (quote: Dialect['quote'], report?: OnProgress): SplitText => {
    const dialect = { delimiter, quote, hasBackslashEscapes, hasMultilineCells };
    const split = splitRows(text, dialect, report);
    return choices.hasBackslashEscapes === undefined ? withBestEscapes(text, split) : split;
  };
  const detectsQuote = choices.quote === undefined;
  const notes: Note[] = [];

  let split = splitWith(choices.quote ?? '"', onProgress);
  if (detectsQuote && text.includes("'") && split.rows.some(hasLeadingApostrophe)) {
    const single = splitWith("'");
    if (fitsSingleQuotes(single, split)) {
      split = single;
      notes.push(singleQuotesNote);
    }
  }

  const swallowed = choices.hasMultilineCells === undefined && findSwallowedRows(text, split);
  if (swallowed) {
    if (swallowed.isCertain)
      split = splitRows(text, { ...split.dialect, hasMultilineCells: false });
    notes.push(describeSwallowedRows(swallowed));
  }

  const final = detectsQuote ? withoutQuotingIfBetter(text, split) : split;
  if (detectsQuote) checkIsComplete(final);
  const isExplained = swallowed && swallowed.isCertain && split.faults.length === 1;
  return { ...final, notes: isExplained ? notes : [...notes, ...describeFaults(split, final)] };
}
