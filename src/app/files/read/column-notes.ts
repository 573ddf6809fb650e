import type { ColumnFormat } from '../../data/files/data-file.ts';
import { type Cell, isPlaceholder, parserFor, kindOfFormat } from './cells.ts';
import type { ParsedColumn } from './columns.ts';
import { hasShortYear } from '../../data/files/parse-date.ts';
import { isCode } from './numbers.ts';
import { counted, quoted } from './message-text.ts';

/** Names where a cell of the column stands: "line 7". */
type Place = (index: number) => string;

const sampleSize = 200;
const nouns = { text: 'text', number: 'a number', boolean: 'true or false', date: 'a date' };

function describeDoubt(
  { format, values, doubtful }: ParsedColumn,
  cells: Cell[],
): string | undefined {
  if (doubtful === undefined) return undefined;
  const example = quoted(doubtful);
  if (format === 'text') {
    return `${example} may have the day or the month first, so the column was kept as text.`;
  }
  if (format === 'day-first') return `In ${example}, the day was assumed to stand first.`;
  const mark = format === 'decimal-point' ? 'point' : 'comma';
  return `A decimal ${mark} was assumed, so ${example} is ${values[cells.indexOf(doubtful)]}.`;
}

function describeNulls(column: ParsedColumn, cells: Cell[], place: Place): string | undefined {
  const { format, nulled } = column;
  if (nulled.length === 0) return undefined;
  const others = nulled.length > 1 ? `, like ${counted(nulled.length - 1, 'other cell')}` : '';
  return `${quoted(cells[nulled[0]])} on ${place(nulled[0])} is not ${nouns[kindOfFormat[format]]}, and became null${others}.`;
}

function describeSpelling({ format, values }: ParsedColumn, cells: Cell[]): string | undefined {
  const type = kindOfFormat[format];
  if (type === 'date') {
    const short = cells.slice(0, sampleSize).find(cell => hasShortYear(String(cell)));
    return short ? `Years of two digits, as in ${quoted(short)}, mean 1950 to 2049.` : undefined;
  }
  if (type !== 'number') return undefined;
  const index = cells.findIndex(
    (cell, i) => typeof cell === 'string' && values[i] !== null && /[\p{Sc}%( ]/u.test(cell),
  );
  return index < 0 ? undefined : `${quoted(cells[index])} was read as ${values[index]}.`;
}

/** Points to the cell that keeps a column of numbers or dates from being one. */
function describeOutlier(cells: Cell[], place: Place): string | undefined {
  const sample = cells.slice(0, sampleSize).filter(cell => cell !== '');
  const formats: ColumnFormat[] = ['decimal-point', 'decimal-comma', 'day-first', 'month-first'];
  const shares = formats.map(format => {
    const parse = parserFor(format);
    return sample.filter(cell => parse(cell) !== undefined).length / sample.length;
  });
  const best = Math.max(...shares);
  if (!(best >= 0.5)) return undefined;

  const format = formats[shares.indexOf(best)];
  const parse = parserFor(format);
  const index = cells.findIndex(
    cell => cell !== '' && parse(cell) === undefined && !isPlaceholder(cell),
  );
  if (index < 0 || (kindOfFormat[format] === 'number' && isCode(String(cells[index])))) {
    return undefined;
  }
  return `Kept as text, because ${quoted(cells[index])} on ${place(index)} is not ${nouns[kindOfFormat[format]]} like the others.`;
}

/** What the user should know about how a column was read. */
export function columnNotes(
  column: ParsedColumn,
  cells: Cell[],
  place: Place,
  isChosen: boolean,
): string[] {
  const isPlainText = column.format === 'text' && column.doubtful === undefined;
  return [
    describeDoubt(column, cells),
    describeNulls(column, cells, place),
    describeSpelling(column, cells),
    isPlainText && !isChosen ? describeOutlier(cells, place) : undefined,
  ].filter(note => note !== undefined);
}
