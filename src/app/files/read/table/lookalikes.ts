// Recognises text that only looks like decimal numbers: outline numbers, versions, lists and addresses.
import type { Cell } from './cells.ts';
import type { SourceColumn } from './columns.ts';

/** The whole numbers before and after the mark, as they are written. */
interface Pair {
  cell: string;
  first: string;
  second?: string;
}

export interface Lookalike {
  /** Whether text is the more likely reading. */
  isLikely: boolean;
  /** A cell that a number would spoil, as 3.10 becomes 3.1. */
  spoiled?: string;
}

const outlineName =
  /^(?:pos|position|nr|no|num|number|nummer|#|item|oz|wbs|psp|ziffer)\.?(?:[ -]?nr\.?)?$|version|release|chapter|kapitel|section|abschnitt|outline|gliederung|clause/i;
const listName =
  /(?:^|[^a-z])(?:ids|tags|groups|gruppen|list|liste|codes|numbers|nummern|categories|kategorien|roles|choices|options)$/i;

const hasListName = ({ name }: SourceColumn): boolean =>
  listName.test(name.replace(/(?<=[a-z])(?=[A-Z])/g, ' '));

/** Nothing if a cell has a sign, a unit or the likes of `,05`, which only a number has. */
function pairsOf(cells: Cell[], mark: string): Pair[] | undefined {
  const pattern = new RegExp(String.raw`^(\d+)(?:[${mark}](0|[1-9]\d*))?$`);
  const pairs: Pair[] = [];
  for (const cell of cells) {
    if (cell === '') continue;
    const match = typeof cell === 'string' && pattern.exec(cell);
    if (!match) return undefined;
    pairs.push({ cell: match[0], first: match[1], second: match[2] });
  }
  return pairs;
}

/** A program writes 3.1 beside 1.2, or 3.10 beside 1.20. It never writes 3.10 beside 1.2. */
function findUnevenZero(pairs: Pair[], sharesFirst: boolean): string | undefined {
  const short = new Set(pairs.filter(({ second }) => second?.length === 1).map(pair => pair.first));
  const hasShortNeighbour = (first: string): boolean =>
    sharesFirst ? short.has(first) : short.size > 0;
  return pairs.find(({ first, second = '' }) => /.0$/.test(second) && hasShortNeighbour(first))
    ?.cell;
}

/** Whether each cell is the next point after the one above it, or starts a later section. */
function countsUp(pairs: Pair[]): boolean {
  return pairs.slice(1).every(({ first, second = '0' }, index) => {
    const above = pairs[index];
    if (first === above.first) return Number(second) === Number(above.second ?? 0) + 1;
    return Number(first) > Number(above.first) && Number(second) <= 1;
  });
}

/** For a column that reads as numbers with a decimal point. */
export function checkOutline(column: SourceColumn): Lookalike | undefined {
  const pairs = pairsOf(column.cells, '.');
  if (!pairs?.some(({ second }) => second !== undefined)) return undefined;
  const isNamed = outlineName.test(column.name);
  const spoiled = findUnevenZero(pairs, !isNamed);
  return { isLikely: isNamed || (pairs.length > 1 && countsUp(pairs)), spoiled };
}

/** For a column that reads as numbers and has commas. */
export function checkList(column: SourceColumn): Lookalike | undefined {
  const isList = (cell: Cell): boolean => /^(?:\d+(?:,(?:0|[1-9]\d*))*)?$/.test(String(cell));
  const example = column.cells.find(cell => String(cell).includes(','));
  if (example === undefined || !column.cells.every(isList)) return undefined;
  if (hasListName(column)) return { isLikely: true, spoiled: String(example) };
  const pairs = pairsOf(column.cells, ',');
  // No list starts with 0, but many fractions do.
  if (!pairs || pairs.some(({ cell }) => cell.startsWith('0,'))) return undefined;
  return { isLikely: false, spoiled: findUnevenZero(pairs, false) };
}

function isAddress(cell: Cell): boolean {
  const parts = String(cell).split('.');
  return parts.length === 4 && parts.every(part => /^\d+$/.test(part) && Number(part) <= 255);
}

/** For a column that reads as numbers with dots between thousands, as 192.168.100.200 does. */
export function checkAddresses({ cells }: SourceColumn): Lookalike | undefined {
  if (!cells.every(cell => cell === '' || isAddress(cell))) return undefined;
  return { isLikely: true, spoiled: String(cells.find(isAddress)) };
}
