import Big from 'big.js';
import { hasKind, type CollectionNode, type ValueNode } from '../snapshot/nodes.ts';
import { meaningOf } from './column-meaning.ts';
import { tableOf, type TableColumn } from './layout.ts';
import { decimalsOf, isNullish, numberOf, shownNumber, type Numeric } from './numbers.ts';

/** What a column holds, if it holds nothing but numbers and nulls. */
export interface NumericColumn {
  /** The most digits after the point in any row. */
  readonly decimals: number;
  /** Absent where even an average would mislead. */
  readonly summary?: Summary;
}

export interface Summary {
  /** Absent where a sum means nothing, as with ages. */
  readonly total?: string;
  readonly average: string;
}

/** A row under a table, with a figure for each column that has one. */
export interface SummaryRow {
  readonly label: string;
  readonly figures: readonly (string | undefined)[];
}

/** For each column of the collection's table, its numbers if it is numeric. */
export function numericColumns(node: CollectionNode): (NumericColumn | undefined)[] {
  const { columns, rowCount, form } = tableOf(node);
  return columns.map(column => {
    const numbers = numbersIn(column, rowCount);
    if (numbers.length === 0) return undefined;
    let decimals = 0;
    for (let row = 0; row < rowCount; row++) {
      decimals = Math.max(decimals, decimalsInCell(column.cellAt(row)));
    }

    // The total of part of a list would mislead, and a column with no name has no known meaning.
    const isNamed = form !== 'values' && (form !== 'tuples' || column.parent !== undefined);
    if (node.end || !isNamed || numbers.length === 1) return { decimals };
    const meaning = meaningOf(column, numbers);
    if (meaning === 'label' || meaning === 'statistic') return { decimals };
    const { total, average } = summarize(numbers, decimals);
    return { decimals, summary: meaning === 'amount' ? { total, average } : { average } };
  });
}

export function summaryRows(columns: readonly (NumericColumn | undefined)[]): SummaryRow[] {
  return [
    { label: 'Total', figures: columns.map(column => column?.summary?.total) },
    { label: 'Average', figures: columns.map(column => column?.summary?.average) },
  ].filter(({ figures }) => figures.some(figure => figure !== undefined));
}

/** The numbers of a column, or none if it holds anything else but nulls. */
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

function decimalsInCell(cell: ValueNode | undefined): number {
  if (Number.isInteger(cell)) return 0;
  return decimalsOf(hasKind(cell, 'formatted') ? cell.value : (shownNumber(cell) ?? ''));
}

function summarize(numbers: Numeric[], decimals: number): Required<Summary> {
  const roughTotal = numbers.reduce<number>((sum, value) => sum + Number(value), 0);
  const roughAverage = roughTotal / numbers.length;
  // Two decimals, or three significant digits for a small average.
  const averageDecimals = Math.max(2, 2 - Math.floor(Math.log10(Math.abs(roughAverage) || 1)));

  if (numbers.every(value => typeof value === 'bigint')) {
    const total = numbers.reduce((sum, value) => sum + value);
    const isSmall = Number.isSafeInteger(Number(total));
    return {
      total: `${total}n`,
      average: isSmall
        ? round(Number(total) / numbers.length, 2)
        : `${total / BigInt(numbers.length)}n`,
    };
  }
  if (Number.isFinite(roughTotal) && numbers.some(value => value instanceof Big)) {
    const total = numbers.reduce<Big>((sum, value) => sum.plus(String(value)), new Big(0));
    const average = total.div(numbers.length).round(averageDecimals);
    return { total: total.toFixed(decimals), average: average.toFixed() };
  }
  return { total: round(roughTotal, decimals), average: round(roughAverage, averageDecimals) };
}

/** Drops the rounding errors of binary fractions: 0.1 and 0.2 add up to 0.3. */
function round(value: number, decimals: number): string {
  if (Number.isInteger(value) || !Number.isFinite(value)) return String(value);
  return String(Number(Number(value.toPrecision(15)).toFixed(Math.min(decimals, 100))));
}
