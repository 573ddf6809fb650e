import type { PackedCell } from '../../../data/files/content/tables.ts';
import type { ColumnFormat } from '../../../data/files/data-file.ts';
import { memoize } from '../../../data/files/memoize.ts';
import { parseDate } from '../../../data/files/parse-date.ts';
import { type DecimalMark, isCode, parseNumber, parsePlainNumber } from './numbers.ts';

/** Trimmed text, or a number that a workbook stores as one. */
export type Cell = string | number;

/** Gives `undefined` for a cell that does not fit. */
export type CellParser = (cell: Cell) => PackedCell | undefined;

const truths = 'true yes y t wahr ja vrai oui verdadero sí si vero waar'.split(' ');
const falsehoods = 'false no n f falsch nein faux non falso onwaar nee'.split(' ');
const booleans = new Map([
  ...truths.map(word => [word, true] as const),
  ...falsehoods.map(word => [word, false] as const),
]);

/** What people and programs write for "no value". */
export const isPlaceholder = (cell: Cell): boolean =>
  /^(?:n\/?a|null|none|nan|\\N|[-–—?.]|--|#(?:N\/A|[A-Z/0]+[!?]))$/i.test(String(cell));

function numberParser(mark: DecimalMark, isChosen: boolean): CellParser {
  let unit = '';
  return cell => {
    if (typeof cell === 'number') return cell;
    const plain = parsePlainNumber(cell, mark);
    if (!Number.isNaN(plain)) return plain;
    const number = parseNumber(cell, mark);
    if (!number || isChosen) return number?.value;
    // Dollars and euros must not add up.
    unit ||= number.unit;
    return isCode(cell) || (number.unit && number.unit !== unit) ? undefined : number.value;
  };
}

function booleanParser(isChosen: boolean): CellParser {
  return cell => {
    const word = String(cell).toLowerCase();
    return isChosen && (word === '0' || word === '1') ? word === '1' : booleans.get(word);
  };
}

/** A parser for one column. If the user chose the format, it also takes 007 and mixed currencies. */
export function parserFor(format: ColumnFormat, isChosen = false): CellParser {
  switch (format) {
    case 'text':
      return String;
    case 'boolean':
      return booleanParser(isChosen);
    case 'decimal-point':
      return numberParser('.', isChosen);
    case 'decimal-comma':
      return numberParser(',', isChosen);
    case 'date':
      return memoize(cell => parseDate(String(cell)));
    case 'day-first':
    case 'month-first':
      return memoize(cell => parseDate(String(cell), format));
  }
}

export type CellKind = 'empty' | 'text' | 'number' | 'date';

/** What a cell could be in some spelling. A placeholder counts as empty. */
export function kindOfCell(cell: Cell = ''): CellKind {
  if (typeof cell === 'number') return 'number';
  if (cell === '' || isPlaceholder(cell)) return 'empty';
  if (!/\p{Nd}/u.test(cell)) return 'text';
  if (parseNumber(cell, '.') || parseNumber(cell, ',')) return 'number';
  const date = parseDate(cell, 'day-first') ?? parseDate(cell, 'month-first');
  return date === undefined ? 'text' : 'date';
}

/** Whether a cell is a number or a date, and so hardly a column's name. */
export const isValue = (cell: Cell = ''): boolean => ['number', 'date'].includes(kindOfCell(cell));

export const kindOfFormat: Record<ColumnFormat, 'text' | 'boolean' | 'number' | 'date'> = {
  text: 'text',
  boolean: 'boolean',
  'decimal-point': 'number',
  'decimal-comma': 'number',
  date: 'date',
  'day-first': 'date',
  'month-first': 'date',
};
