// Two stray quotes on different lines look like one cell with line breaks, and hide the rows between.
import { isValue, kindOfCell } from '../table/cells.ts';
import { isEmpty } from '../table/rows.ts';
import { splitRows, type SplitText } from './split-rows.ts';

export interface SwallowedRows {
  firstLine: number;
  lastLine: number;
  /** Whether every cell with line breaks in the file is better read as rows. */
  isCertain: boolean;
}

type Verdict = 'rows' | 'unclear' | 'cell';

/** Counts the delimiters that are not punctuation, which has a space after it. */
function countDelimiters(cell: string, delimiter: string, hasPadding: boolean): number {
  const [, ...parts] = cell.split(delimiter);
  return hasPadding ? parts.length : parts.filter(part => !/^\s/.test(part)).length;
}

/** `row` is the reading with line breaks in a cell, and `lineRows` the one with a row on each line. */
function compareReadings(row: string[], lineRows: string[][], isTabbed: boolean): Verdict {
  const valueColumns = [...row.keys()].filter(column => isValue(row[column]));
  const hasTextForValue = (other: string[]): boolean =>
    valueColumns.some(column => kindOfCell(other[column]) === 'text');
  if (lineRows.filter(other => !hasTextForValue(other)).length < 2) return 'cell';
  if (lineRows.some(other => other.length !== row.length)) return 'unclear';

  const sharesValues = valueColumns.some(column => lineRows.every(other => isValue(other[column])));
  // Hardly any cell holds tabs.
  return sharesValues || (isTabbed && valueColumns.length === 0) ? 'rows' : 'unclear';
}

export function findSwallowedRows(text: string, split: SplitText): SwallowedRows | undefined {
  const { rows, lines, dialect } = split;
  if (lines.at(-1) === lines.length) return undefined;

  const { delimiter } = dialect;
  const textLines = text.split('\n');
  const isTabbed = delimiter === '\t';
  const hasPadding = isTabbed || textLines[0].includes(`${delimiter} `);

  function judge(index: number): Verdict {
    const row = rows[index];
    const couldHoldRow = (cell: string): boolean =>
      cell.includes('\n') && countDelimiters(cell, delimiter, hasPadding) >= row.length - 1;
    if (!row.some(couldHoldRow)) return 'cell';
    if (row.length === 1) return 'unclear';
    const source = textLines.slice(lines[index] - 1, lines[index + 1] - 1).join('\n');
    const lineRows = splitRows(source, { ...dialect, hasMultilineCells: false }).rows;
    return compareReadings(
      row,
      lineRows.filter(other => !isEmpty(other)),
      isTabbed,
    );
  }

  const multiline = [...rows.keys()].filter(index => lines[index + 1] - lines[index] > 1);
  const first = multiline.find(index => judge(index) !== 'cell');
  if (first === undefined) return undefined;
  return {
    firstLine: lines[first],
    lastLine: lines[first + 1] - 1,
    isCertain: multiline.every(index => judge(index) === 'rows'),
  };
}
