// Columns whose stored values are not yet of their type, such as dates and decimals kept as text.
// A query reads such a column through a SQL function, so that it compares and sorts by value.
import Big from 'big.js';
import type { ColumnSchema, Conversion, TableSchema } from '../../../data/files/table-schema.ts';
import { quote } from '../print/text.ts';
import { decoder, encode, missingValue, type SqlValue, type Typed } from '../values.ts';
import { readDate, writeDate } from './date-text.ts';

export interface Converter {
  functionName: string;
  /** Null for a value that does not fit. It also takes what its SQL function has returned. */
  read(value: SqlValue): Date | number | boolean | null;
  /** Absent if the column's own spelling is not known, which another program may rely on. */
  write?(value: never, column: ColumnSchema): SqlValue;
}

const pointNumber = /^[+-]?((\d+|[1-9]\d{0,2}(,\d{3})+)(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

function readNumber(value: SqlValue): number | null {
  if (typeof value !== 'string') return typeof value === 'number' ? value : null;
  return pointNumber.test(value.trim()) ? Number(value.replaceAll(',', '')) : null;
}

function writeNumber(value: number, { minDecimals }: ColumnSchema): SqlValue {
  if (minDecimals === undefined || !Number.isFinite(value)) return value;
  // Fifteen digits leave out the error of a calculation such as 0.1 + 0.2.
  const decimal = Number.isInteger(value) ? new Big(value) : new Big(value).prec(15);
  return decimal.round(minDecimals).eq(decimal) ? decimal.toFixed(minDecimals) : decimal.toFixed();
}

const swapMarks = (value: SqlValue): SqlValue =>
  typeof value === 'string' ? value.replace(/[.,]/g, mark => (mark === '.' ? ',' : '.')) : value;

function readBoolean(value: SqlValue): boolean | null {
  const text = String(value).trim();
  if (/^(1|true|t|yes|y)$/i.test(text)) return true;
  return /^(0|false|f|no|n)$/i.test(text) ? false : null;
}

/** Text needs no converter: SQLite's own CAST keeps all the digits of a large integer. */
export const converters: Record<Exclude<Conversion, 'text'>, Converter> = {
  date: {
    functionName: 'read_local_date',
    read: value => readDate(value, 'local'),
    write: (date: Date, { dateSpelling }) => writeDate(date, 'local', dateSpelling),
  },
  'date-utc': {
    functionName: 'read_utc_date',
    read: value => readDate(value, 'utc'),
    write: (date: Date, { dateSpelling }) => writeDate(date, 'utc', dateSpelling),
  },
  'day-first': {
    functionName: 'read_day_first_date',
    read: value => readDate(value, 'local', 'day-first'),
  },
  'month-first': {
    functionName: 'read_month_first_date',
    read: value => readDate(value, 'local', 'month-first'),
  },
  'day-first-utc': {
    functionName: 'read_day_first_utc_date',
    read: value => readDate(value, 'utc', 'day-first'),
  },
  'month-first-utc': {
    functionName: 'read_month_first_utc_date',
    read: value => readDate(value, 'utc', 'month-first'),
  },
  'decimal-point': { functionName: 'read_number', read: readNumber, write: writeNumber },
  'decimal-comma': {
    functionName: 'read_comma_number',
    read: value => readNumber(swapMarks(value)),
    write: (value: number, column) => swapMarks(writeNumber(value, column)),
  },
  boolean: { functionName: 'read_boolean', read: readBoolean },
};

type Convertible = Pick<ColumnSchema, 'conversion'>;

export const converterOf = ({ conversion }: Convertible): Converter | undefined =>
  conversion === undefined || conversion === 'text' ? undefined : converters[conversion];

/** Makes a snippet's value from one that was selected, whether or not SQL has converted it. */
export function columnDecoder(column: Typed & Convertible): (value: SqlValue) => unknown {
  const read = converterOf(column)?.read;
  const missing = missingValue(column.nulls);
  return read ? value => read(value) ?? missing : decoder(column);
}

/** Undefined if the column cannot be written. */
export function encodeFor(column: ColumnSchema, value: unknown): SqlValue | undefined {
  const converter = converterOf(column);
  return converter && value != null ? converter.write?.(value as never, column) : encode(value);
}

/** The columns of the key if one of them has a converter, and else none. */
export function storedKeyColumns({ columns, key }: TableSchema): ColumnSchema[] {
  const keyColumns = key.flatMap(name => columns.filter(column => column.name === name));
  return keyColumns.some(converterOf) ? keyColumns : [];
}

/** The SQL that selects whole rows, in the form that `columnDecoder` takes. */
export function selectList(columns: readonly ColumnSchema[]): string {
  if (!columns.some(({ conversion }) => conversion === 'text')) return '*';
  return columns
    .map(({ name, conversion }) =>
      conversion === 'text' ? `CAST(${quote(name)} AS TEXT)` : quote(name),
    )
    .join(', ');
}
