// Words what the user should know about how a column was read.
import { isSkippedTime, type PackedDate } from '../../../data/files/content/dates.ts';
import type { ColumnFormat } from '../../../data/files/data-file.ts';
import { hasShortYear } from '../../../data/files/parse-date.ts';
import { type Cell, isPlaceholder, kindOfFormat, parserFor } from './cells.ts';
import { counted, quoted } from '../message-text.ts';
import { isCode, parseNumber } from './numbers.ts';
import type { Conversion, ConvertedColumn } from './columns.ts';
import type { Decision, Doubt } from './doubts.ts';

export interface ColumnNote {
  text: string;
  /** Other formats for the column, each with the text of its button. */
  offers: { label: string; format: ColumnFormat }[];
  isDoubt?: boolean;
}

/** Names where a cell of the column stands: "line 7". */
type Place = (index: number) => string;

const sampleSize = 200;
const nouns = { text: 'text', number: 'a number', boolean: 'true or false', date: 'a date' };

const lookalikes = {
  address: 'an IP address',
  list: 'a list',
  outline: 'an outline number or a version',
};

const labels: Record<ColumnFormat, string> = {
  text: 'Keep as text',
  boolean: 'Read as true or false',
  'decimal-point': 'Read as numbers',
  'decimal-comma': 'Read as numbers',
  date: 'Read as dates',
  'day-first': 'Day first',
  'month-first': 'Month first',
};

const note = (text: string, ...formats: ColumnFormat[]): ColumnNote => ({
  text,
  offers: formats.map(format => ({ label: labels[format], format })),
});

function describeDoubt({ about, cell, others }: Doubt, { format }: Conversion): ColumnNote {
  const example = quoted(cell);
  const valueIn = (each: ColumnFormat): unknown => parserFor(each, true)(cell);
  switch (about) {
    case 'decimal-mark': {
      const mark = format === 'decimal-point' ? 'point' : 'comma';
      return {
        text: `A decimal ${mark} was assumed, so ${example} is ${valueIn(format)}.`,
        offers: others.map(other => ({ label: `Read as ${valueIn(other)}`, format: other })),
      };
    }
    case 'date-order': {
      const text =
        format === 'text'
          ? `${example} may have the day or the month first, so the column was kept as text.`
          : `In ${example}, the day was assumed to stand first.`;
      return note(text, ...others);
    }
    case 'address':
    case 'list':
    case 'outline': {
      const thing = lookalikes[about];
      const text =
        format === 'text'
          ? `${example} looks like ${thing}, so the column was kept as text.`
          : `${example} was read as ${valueIn(format)}, but may be ${thing}.`;
      return note(text, ...others);
    }
  }
}

function describeNulls(conversion: Conversion, cells: Cell[], place: Place): ColumnNote | false {
  const { format, nulled } = conversion;
  if (nulled.length === 0) return false;
  const others = nulled.length > 1 ? `, like ${counted(nulled.length - 1, 'other cell')}` : '';
  const cell = `${quoted(cells[nulled[0]])} on ${place(nulled[0])}`;
  return note(`${cell} is not ${nouns[kindOfFormat[format]]}, and became null${others}.`, 'text');
}

function describeSkippedTime(
  { format, values }: Conversion,
  cells: Cell[],
  place: Place,
): ColumnNote | false {
  if (kindOfFormat[format] !== 'date') return false;
  const index = values.findIndex(value => value !== null && isSkippedTime(value as PackedDate));
  if (index < 0) return false;
  const cell = `${quoted(cells[index])} on ${place(index)}`;
  return note(
    `Summer time skips ${cell} in your time zone, so such times move forward with the clocks.`,
    'text',
  );
}

function describeSpelling(
  { format, values }: Conversion,
  { cells, isWholeNumbers }: ConvertedColumn,
): ColumnNote | false {
  const kind = kindOfFormat[format];
  if (kind === 'date') {
    const short = cells.slice(0, sampleSize).find(cell => hasShortYear(String(cell)));
    return !!short && note(`Years of two digits, as in ${quoted(short)}, mean 1950 to 2049.`);
  }
  if (kind !== 'number' || isWholeNumbers) return false;
  const hasUnit = (cell: Cell): boolean =>
    typeof cell === 'string' && /[^\d.,'’+\-−–eE\u00a0\u202f！-９]/.test(cell);
  const index = cells.findIndex((cell, row) => values[row] !== null && hasUnit(cell));
  return index >= 0 && note(`${quoted(cells[index])} was read as ${values[index]}.`, 'text');
}

/** Points to the cell that keeps a column of numbers or dates from being one. */
function describeOutlier(cells: Cell[], place: Place): ColumnNote | false {
  const sample = cells.slice(0, sampleSize).filter(cell => cell !== '');
  const formats: ColumnFormat[] = ['decimal-point', 'decimal-comma', 'day-first', 'month-first'];
  const counts = formats.map(format => {
    const parse = parserFor(format, true);
    return sample.filter(cell => parse(cell) !== undefined).length;
  });
  const best = Math.max(...counts);
  if (best === 0 || best < sample.length / 2) return false;

  const format = formats[counts.indexOf(best)];
  const parse = parserFor(format);
  const index = cells.findIndex(
    cell => cell !== '' && parse(cell) === undefined && !isPlaceholder(cell),
  );
  const [cell, kind] = [String(cells[index]), kindOfFormat[format]];
  if (index < 0 || (kind === 'number' && isCode(cell))) return false;

  const hasUnit = kind === 'number' && parseNumber(cell, format === 'decimal-point' ? '.' : ',');
  const fault = hasUnit ? 'has another unit than' : `is not ${nouns[kind]} like`;
  const text = `Kept as text, because ${quoted(cell)} on ${place(index)} ${fault} the others.`;
  // If two formats fit equally well, a button for one of them would hide a guess.
  const fitting = formats.filter((_, each) => counts[each] === best);
  const agree = (a: ColumnFormat, b: ColumnFormat): boolean =>
    sample.every(each => parserFor(a, true)(each) === parserFor(b, true)(each));
  if (!fitting.every(other => agree(format, other))) return note(text);
  return { text, offers: [{ label: labels[kind === 'date' ? 'date' : format], format }] };
}

export function columnNotes(
  column: ConvertedColumn,
  { conversion, doubt }: Decision,
  place: Place,
): ColumnNote[] {
  const { cells, isChosen } = column;
  const isPlainText = conversion.format === 'text' && !doubt && !isChosen;
  return [
    doubt !== undefined && { ...describeDoubt(doubt, conversion), isDoubt: true },
    describeNulls(conversion, cells, place),
    describeSkippedTime(conversion, cells, place),
    describeSpelling(conversion, column),
    isPlainText && describeOutlier(cells, place),
  ].filter(each => each !== false);
}
