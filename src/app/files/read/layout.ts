// Finds where the table stands among titles, empty rows and totals, and names its columns.
import { numbered } from '../../data/files/names.ts';
import { type Cell, isPlaceholder, isValue } from './cells.ts';

export type Row = Cell[];

const sampleSize = 60;

const isFilled = (cell: Cell | undefined): boolean => cell !== '' && cell !== undefined;
const filledCount = (row: Row): number => row.filter(isFilled).length;
export const isEmpty = (row: Row): boolean => !row.some(isFilled);

/** The most frequent number, and the largest of several. */
export function commonest(numbers: number[]): number {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort(([a, ofA], [b, ofB]) => ofB - ofA || b - a)[0]?.[0] ?? 0;
}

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

const isName = (cell: Cell): boolean => /^\p{L}\D*$/u.test(String(cell)) && !isPlaceholder(cell);

/** The columns of numbers or dates under a row, if that row holds nothing but names. */
function typedColumnsUnder([names = [], ...data]: Row[]): number[] {
  if (data.length < 2 || !names.every(isName)) return [];
  return [...names.keys()].filter(column => data.every(row => isValue(row[column] ?? '')));
}

/** Whether the first row only groups the columns, which the second then names. */
const isUpperHeader = ([upper, ...table]: Row[]): boolean =>
  typedColumnsUnder(table).length > 1 && table[0].length >= upper.length;

/**
 * Finds a header under lines that may be as wide as the table: comments, or a block that an empty
 * row sets apart. `indices` has the place of each row of the sample.
 */
function findHeaderUnderPreamble(sample: Row[], indices: number[]): number | undefined {
  const afterComments = sample.findIndex(row => !String(row[0]).startsWith('#'));
  const follows = (at: number): boolean => indices[at] === indices[at - 1] + 1;
  const afterGap = indices.findIndex((_, at) => at > 0 && !follows(at) && follows(at + 1));
  return [afterComments, afterGap].find(at => {
    const typed = at > 0 ? typedColumnsUnder(sample.slice(at)) : [];
    const isData = (row: Row): boolean => typed.every(column => isValue(row[column] ?? ''));
    return typed.length > 0 && !sample.slice(1, at).some(isData);
  });
}

/** Whether a row is the line that Markdown and database shells draw under a header. */
export const isRule = (row: Row): boolean =>
  row.filter(isFilled).every(cell => /^[-=:+]{3,}$/.test(String(cell)));

/** Whether a row holds only the likes of `$`, `%` and `(kg)`. */
export const isUnits = (row: Row): boolean =>
  row.every(cell => /^(?:[\p{Sc}%°-]?|[([]\D{1,12}[)\]])$/u.test(String(cell)));

export function countRowsAbove(rows: Row[]): number {
  const indices: number[] = [];
  for (let index = 0; index < rows.length && indices.length < sampleSize; index++) {
    if (!isEmpty(rows[index])) indices.push(index);
  }
  const sample = indices.map(index => rows[index]);
  const header = findHeaderUnderPreamble(sample, indices);
  if (header !== undefined && !isUpperHeader(sample.slice(header))) return indices[header];

  const counts = sample.map(filledCount).filter(count => count > 1);
  const usualCount = commonest(counts);
  const width = commonest(sample.filter(row => filledCount(row) > 1).map(row => row.length));

  const isTitle = (index: number): boolean => {
    const [row, next = []] = [rows[index], rows[index + 1]];
    const count = filledCount(row);
    // A header may lack its first name, as those of pandas do.
    if (count >= usualCount || (row.length >= width && isFilled(row.at(-1)))) return false;
    return count <= usualCount / 2 || row.length < width || isEmpty(next);
  };
  const first = indices.findIndex(index => !isTitle(index));
  if (first >= 0 && isUpperHeader(sample.slice(first))) return indices[first + 1];
  if (first <= 0) return indices[0] ?? 0;

  // If no header follows, the last of the titles was a header with few names.
  const lacksHeader = looksLikeData(sample[first], sample.slice(first + 1));
  const previous = sample[first - 1];
  const couldBeHeader = previous.length >= width || filledCount(previous) > 1;
  return indices[lacksHeader && couldBeHeader ? first - 1 : first];
}

const isTotal = (row: Row): boolean =>
  /^(?:(?:grand )?totals?|sum|summe|gesamt):?$/i.test(String(row.find(isFilled)));

/** A database shell ends its output with the likes of `(3 rows)`. */
const isRowCount = (row: Row): boolean => /^\(\d+ rows?(?: affected)?\)$/.test(String(row[0]));

/** Counts a total, and remarks that an empty row sets apart. `body` has the data rows' indices. */
export function countRowsBelow(rows: Row[], body: number[]): number {
  if (body.length < 2 || filledCount(rows[body[0]]) < 2) return 0;
  const isRemark = (row: Row): boolean =>
    filledCount(row) === 1 && !isValue(row[0]) && (row.length === 1 || /\s/.test(String(row[0])));

  let end = body.length;
  while (isRemark(rows[body[end - 1]])) end--;
  while (end < body.length && body[end] === body[end - 1] + 1 && !isRowCount(rows[body[end]]))
    end++;
  const hasTotal = body.findIndex((index, i) => i < end && isTotal(rows[index])) === end - 1;
  return body.length - end + (hasTotal && end > 2 ? 1 : 0);
}

/** Tidies the spaces in names, and makes them all different. */
export function uniqueNames(cells: Cell[], fallback: (index: number) => string): string[] {
  const written = cells.map(cell => String(cell).normalize().replace(/\s+/g, ' ').trim());
  const [reserved, used] = [new Set(written), new Set<string>()];
  return written.map((name, index) => {
    const isOwn = name !== '' && !used.has(name);
    const unique = isOwn
      ? name
      : numbered(name || fallback(index), other => reserved.has(other) || used.has(other));
    used.add(unique);
    return unique;
  });
}
