import type { Field } from './files/data-file.ts';
import * as collections from './collections.ts';
import { createShop } from './shop.ts';

export interface DataSet {
  name: string;
  rows: unknown[];
}

const toDataSets = (sets: object): DataSet[] =>
  Object.entries(sets).map(([name, rows]: [string, unknown[]]) => ({ name, rows }));

export function bundledData(): { collections: DataSet[]; shop: DataSet[] } {
  const { movies, singers, concerts, bands, students, standards, employees, departments } =
    collections;
  return {
    collections: toDataSets({
      ...{ movies, singers, concerts, bands },
      ...{ students, standards, employees, departments },
    }),
    shop: toDataSets(createShop()),
  };
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;

/** The type that fits all of these values, in short. */
export function typeOf(values: unknown[]): string {
  const present = values.filter(value => value !== null);
  const [first] = present;
  let type: string = typeof first;
  if (first instanceof Date) type = 'Date';
  else if (Array.isArray(first)) type = `${typeOf(present.flat())}[]`;
  else if (isRecord(first)) type = `{ ${Object.keys(first).join(', ')} }`;
  return present.length < values.length ? `${type} | null` : type;
}

/** Empty if the rows are plain values. */
export function fieldsOf(rows: unknown[]): Field[] {
  const records = rows.filter(isRecord);
  return Object.keys(records[0] ?? {}).map(name => ({
    name,
    type: typeOf(records.map(row => row[name])),
  }));
}
