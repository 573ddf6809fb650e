// Tells what part a row plays in or around a table.
import { type Cell, type CellKind, isValue, kindOfCell } from './cells.ts';
import { filledCount, isFilled, type Row } from './rows.ts';

/** Enough to tell rows apart. Looking at thousands of columns would take seconds. */
const columnsToCheck = 100;

const isYear = (cell: Cell): boolean => /^(?:19|20)\d\d$/.test(String(cell));

/** Whether a row has numbers and dates just where the rows below it have them. */
export function looksLikeData(row: Row, below: Row[]): boolean {
  if (below.length === 0) return row.filter(isFilled).every(isValue);
  const sample = below.slice(0, 10);
  const verdicts = row.flatMap((cell, column) => {
    const others = sample.map(other => other[column]).filter(isFilled);
    if (!isFilled(cell) || others.length === 0 || !others.every(isValue)) return [];
    return [isValue(cell) && (!isYear(cell) || others.some(isYear))];
  });
  return verdicts.length > 0 && !verdicts.includes(false);
}

/** Whether a row is the line that Markdown and database shells draw under a header. */
export const isRule = (row: Row): boolean =>
  row.filter(isFilled).every(cell => /^[-=:+]{3,}$/.test(String(cell)));

/** Whether a row holds only the likes of `$`, `%` and `(kg)`. */
export const isUnits = (row: Row): boolean =>
  row.every(cell => /^(?:[\p{Sc}%°-]?|[([]\D{1,12}[)\]])$/u.test(String(cell)));

export const isComment = (row: Row): boolean => String(row[0]).startsWith('#');

/** Whether a row gives a detail such as `Account:` and its value. A header may have colons too. */
export function isDetail(row: Row): boolean {
  const [label, value] = row.filter(isFilled).map(String);
  return /\p{L}.*:$/u.test(label ?? '') && !value?.endsWith(':');
}

export const couldBeHeader = (row: Row): boolean =>
  filledCount(row) > 1 &&
  !isDetail(row) &&
  !isUnits(row) &&
  row.filter(isFilled).every(cell => kindOfCell(cell) === 'text' || isYear(cell));

/** The columns in which most filled cells are numbers, or most are dates. */
export function findValueColumns(rows: Row[]): Map<number, CellKind> {
  const found = new Map<number, CellKind>();
  const width = Math.min(columnsToCheck, Math.max(0, ...rows.map(row => row.length)));
  for (let column = 0; column < width; column++) {
    const kinds = rows.map(row => kindOfCell(row[column])).filter(kind => kind !== 'empty');
    for (const kind of ['number', 'date'] as const) {
      if (kinds.filter(each => each === kind).length > kinds.length / 2) found.set(column, kind);
    }
  }
  return found;
}
