// Finds the header under titles, comments and blocks of details.
import { type Cell, isPlaceholder, isValue, kindOfCell } from './cells.ts';
import { commonest, filledCount, isEmpty, isFilled, type Row } from './rows.ts';
import {
  couldBeHeader,
  findValueColumns,
  isComment,
  isDetail,
  isRule,
  isUnits,
  looksLikeData,
} from './row-kinds.ts';

/** The first rows that are not empty. */
interface Sample {
  rows: Row[];
  /** The index of each among all rows. */
  indices: number[];
}

const sampleSize = 80;
const maxPreambleRows = 30;
const rowsToCheck = 10;

function sampleOf(rows: Row[]): Sample {
  const indices: number[] = [];
  for (let index = 0; index < rows.length && indices.length < sampleSize; index++) {
    if (!isEmpty(rows[index])) indices.push(index);
  }
  return { rows: indices.map(index => rows[index]), indices };
}

/** In a file with an empty row after every row, a gap means nothing. */
function hasGapAbove({ indices }: Sample, at: number): boolean {
  const follows = (each: number): boolean => indices[each] === indices[each - 1] + 1;
  return !follows(at) && indices.some((_, each) => follows(each));
}

/** The first rows of data under a header, up to the next gap. */
function dataUnder(sample: Sample, at: number): Row[] {
  const data = sample.rows.slice(at + 1, at + 1 + rowsToCheck);
  const gap = data.findIndex((_, index) => index > 0 && hasGapAbove(sample, at + 1 + index));
  return data.slice(0, gap < 0 ? undefined : gap).filter(row => !isRule(row) && !isUnits(row));
}

/** Whether this row names the columns under it, and the rows above belong to no such table. */
function endsPreamble(sample: Sample, at: number): boolean {
  const header = sample.rows[at];
  if (!couldBeHeader(header)) return false;
  const [above, data] = [sample.rows.slice(0, at), dataUnder(sample, at)];
  const named = [...findValueColumns(data)].filter(
    ([column]) => kindOfCell(header[column]) === 'text',
  );
  const hasValues = (row: Row): boolean =>
    named.some(([column, kind]) => kindOfCell(row[column]) === kind);
  const isNarrower = (row: Row): boolean => filledCount(row) < filledCount(header);
  if (data.length === 0 || filledCount(header) < commonest(data.map(filledCount)) - 1) return false;
  if (named.length === 0) {
    const isText = !looksLikeData(header, data) && data.every(row => row.length === header.length);
    return isText && hasGapAbove(sample, at) && above.length > 1 && above.every(isNarrower);
  }
  if (!hasValues(data[0])) return false;

  const isAside = (row: Row): boolean => isComment(row) || isDetail(row) || isNarrower(row);
  // If more full rows stand above than below, this is a small second table under the main one.
  const wideRowCount = above.filter(row => !isAside(row)).length;
  if (at > maxPreambleRows || wideRowCount > sample.rows.length - at) return false;

  const fewestCells = Math.min(...data.map(filledCount));
  const isData = (row: Row): boolean =>
    hasValues(row) &&
    !isDetail(row) &&
    filledCount(row) >= fewestCells &&
    named.every(([column, kind]) => [kind, 'empty'].includes(kindOfCell(row[column])));

  if (hasGapAbove(sample, at)) {
    const earlierHeader = above.findIndex(couldBeHeader);
    return earlierHeader < 0 || !above.slice(earlierHeader + 1).some(isData);
  }
  if (above.some(row => !isComment(row) && isData(row))) return false;
  // A row of data seldom has words for its id or date, and for another value too.
  const startsWithValues = named.length > 1 && named[0][0] === 0;
  return startsWithValues || wideRowCount === 0;
}

/** Of several headers, the widest is the table's. A block of details may have one of its own. */
function findHeaderUnderPreamble(sample: Sample): number | undefined {
  const widthAt = (at: number): number => filledCount(sample.rows[at]);
  return [...sample.rows.keys()]
    .filter(at => at > 0 && endsPreamble(sample, at))
    .sort((a, b) => widthAt(b) - widthAt(a) || b - a)
    .at(0);
}

const isWord = (cell: Cell): boolean => /^\p{L}\D*$/u.test(String(cell)) && !isPlaceholder(cell);

/** Whether the first row only groups the columns, which the second then names. */
function isUpperHeader([upper, names = [], ...data]: Row[]): boolean {
  if (data.length < 2 || names.length < upper.length || !names.every(isWord)) return false;
  return names.filter((_, column) => data.every(row => isValue(row[column]))).length > 1;
}

/** Finds the first row that is about as full as most. This needs no numbers or dates. */
function findHeaderUnderTitles(sample: Sample): number {
  const { rows } = sample;
  const fullRows = rows.filter(row => filledCount(row) > 1 && !isDetail(row));
  const usualCount = commonest(fullRows.map(filledCount));
  const width = commonest(fullRows.map(row => row.length));

  function isTitle(row: Row, at: number): boolean {
    const count = filledCount(row);
    // One row with a colon may be a header, such as `Name:, Age`.
    const isInBlock = isDetail(row) && (at > 0 || isDetail(rows[1] ?? []));
    if (isInBlock && fullRows.length > 1) return true;
    // A header may lack its first name, as those of pandas do.
    if (count >= usualCount || (row.length >= width && isFilled(row.at(-1)))) return false;
    const isSetApart = sample.indices[at + 1] !== sample.indices[at] + 1;
    return count <= usualCount / 2 || row.length < width || isSetApart;
  }
  const first = rows.findIndex((row, at) => !isTitle(row, at));
  if (first >= 0 && isUpperHeader(rows.slice(first))) return first + 1;
  if (first <= 0) return 0;

  // If no header follows, the last of the titles was a header with few names.
  const previous = rows[first - 1];
  const isWideEnough = previous.length >= width || filledCount(previous) > 1;
  const lacksHeader = looksLikeData(rows[first], rows.slice(first + 1));
  return lacksHeader && isWideEnough && !(first > 1 && isDetail(previous)) ? first - 1 : first;
}

/** The index of a row of data that may be the real header: the first, or the first after a gap. */
export function findOtherHeader(rows: Row[], body: number[]): number | undefined {
  return body.slice(0, maxPreambleRows).find((index, at) => {
    if ((at > 0 && body[at - 1] === index - 1) || !couldBeHeader(rows[index])) return false;
    const data = body.slice(at + 1, at + 1 + rowsToCheck).map(below => rows[below]);
    const namesValues = (name: Cell, column: number): boolean =>
      isWord(name) && data.every(row => isValue(row[column]));
    return data.length > 1 && rows[index].some(namesValues);
  });
}

export function countRowsAbove(rows: Row[]): number {
  const sample = sampleOf(rows);
  const header = findHeaderUnderPreamble(sample);
  if (header === undefined) return sample.indices[findHeaderUnderTitles(sample)] ?? 0;
  return sample.indices[isUpperHeader(sample.rows.slice(header)) ? header + 1 : header];
}
