import type { CollectionNode } from '../snapshot/nodes.ts';
import { tableOf, type TableColumn } from './layout.ts';
import { decimalsOf, isNullish, numberOf } from './numbers.ts';

/** What a column holds, if it holds nothing but numbers and gaps. */
export interface NumericColumn {
  /** The most digits after the point in any row. */
  readonly decimals: number;
  /** Absent where adding up would mislead. */
  readonly summary?: Summary;
}

export interface Summary {
  readonly total: string;
  readonly average: string;
}

type Numeric = number | bigint;

/** A column whose name ends in one of these holds labels, though they look like amounts. */
const labelWords = new Set(
  `id ids key code zip postcode phone isbn sku no number index idx rank position version status
   type category department dept year yr decade century month day weekday quarter born died timestamp`.split(
    /\s+/,
  ),
);
/** Unless its name has one of these, a column of likely years is taken for years. */
const amountWords = new Set(
  `amount average avg balance budget cost count pay price quantity qty revenue salary sales
   score size sum total`.split(/\s+/),
);

/** For each column of the collection's table, its numbers if it is numeric. */
export function numericColumns(node: CollectionNode): (NumericColumn | undefined)[] {
  const { columns, rowCount, form } = tableOf(node);
  // Part of a list has no total worth the name, and a column without a name has no known meaning.
  const mayAddUp = !node.end && form !== 'values';
  return columns.map(column => {
    const numbers = numbersIn(column, rowCount);
    if (numbers.length === 0) return undefined;
    const decimals = numbers.reduce<number>((most, n) => Math.max(most, decimalsOf(n)), 0);
    const isNamed = form !== 'tuples' || column.parent !== undefined;
    return mayAddUp && isNamed && numbers.length > 1 && holdsAmounts(column, numbers)
      ? { decimals, summary: summarize(numbers, decimals) }
      : { decimals };
  });
}

/** The numbers of a column, or none if it holds anything else but gaps. */
export function numbersIn(column: TableColumn, rowCount: number): Numeric[] {
  const numbers: Numeric[] = [];
  for (let row = 0; row < rowCount; row++) {
    const cell = column.cellAt(row);
    const number = numberOf(cell);
    if (number !== undefined) numbers.push(number);
    else if (!isNullish(cell)) return [];
  }
  return numbers;
}

export function holdsAmounts({ name, role }: TableColumn, numbers: Numeric[]): boolean {
  const words = name
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .toLowerCase()
    .split(/\P{L}+/u)
    .filter(Boolean);
  const isRate = words.includes('per');
  if (role !== undefined || (labelWords.has(words.at(-1) ?? '') && !isRate)) return false;
  if (isRate || words.some(word => amountWords.has(word))) return true;
  return words[0] !== 'id' && words[0] !== 'year' && !numbers.every(isLikelyYear);
}

function isLikelyYear(value: Numeric): boolean {
  return Number.isInteger(value) && value >= 1800 && value <= 2100;
}

function summarize(numbers: Numeric[], decimals: number): Summary {
  if (numbers.every(value => typeof value === 'bigint')) {
    const total = numbers.reduce((sum, value) => sum + value);
    const average = total / BigInt(numbers.length);
    const isSmall = Number.isSafeInteger(Number(total));
    return {
      total: `${total}n`,
      average: isSmall ? round(Number(total) / numbers.length, 2) : `${average}n`,
    };
  }
  const total = numbers.reduce<number>((sum, value) => sum + Number(value), 0);
  const average = total / numbers.length;
  // Two decimals, or for a small average three digits that say something.
  const averageDecimals = Math.max(2, 2 - Math.floor(Math.log10(Math.abs(average) || 1)));
  return { total: round(total, decimals), average: round(average, averageDecimals) };
}

/** Drops the noise of binary fractions: 0.1 and 0.2 add up to 0.3. */
function round(value: number, decimals: number): string {
  if (Number.isInteger(value) || !Number.isFinite(value)) return String(value);
  return String(Number(Number(value.toPrecision(15)).toFixed(Math.min(decimals, 100))));
}
