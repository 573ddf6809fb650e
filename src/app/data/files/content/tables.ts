import { memoize } from '../memoize.ts';
import { type PackedDate, unpackDate } from './dates.ts';

export type PackedCell = string | number | boolean | null;

/** A table by columns, which is smaller than its rows and quicker to parse. */
export type PackedTable = { name: string; isDate: boolean; values: PackedCell[] }[];

export type PackedSheet = [name: string, table: PackedTable];

type Row = Record<string, unknown>;

export function unpackTable(columns: PackedTable): Row[] {
  // Each row starts with all its columns, so assigning to one named `__proto__` is harmless.
  const blank: Row = Object.fromEntries(columns.map(({ name }) => [name, null]));
  const length = columns[0]?.values.length ?? 0;
  const timeOf = memoize((date: PackedDate) => unpackDate(date).getTime());
  return Array.from({ length }, (_, index) => {
    const row = { ...blank };
    for (const { name, isDate, values } of columns) {
      const value = values[index];
      row[name] = isDate && value !== null ? new Date(timeOf(value as PackedDate)) : value;
    }
    return row;
  });
}

export function unpackWorkbook(sheets: PackedSheet[]): unknown {
  const entries = sheets.map(([name, table]) => [name, unpackTable(table)] as const);
  return entries.length === 1 ? entries[0][1] : Object.fromEntries(entries);
}
