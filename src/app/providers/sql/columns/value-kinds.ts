// Finds out, in one pass over a table, which kinds of value each of its columns holds.
import type { Database } from 'sql.js';
import type { DateSpelling } from '../../../data/files/table-schema.ts';
import { quote } from '../print/text.ts';
import { readDate } from './date-text.ts';

export type ValueKind = NumberKind | TextKind | 'blob';

/** A `bit` is 0 or 1. A `large-integer` is beyond 2⁵³, so a snippet cannot hold it exactly. */
type NumberKind = 'bit' | 'integer' | 'large-integer' | 'real';

type TextKind =
  | 'empty'
  | `date:${DateSpelling}`
  /** Exactly as `toISOString` writes it. */
  | 'date:sortable'
  | 'digits'
  /** With its number of decimal places. A `padded` one ends in a zero that it could do without. */
  | `${'decimal' | 'padded'}:${number}`
  | 'text';

export const isNumberKind = (kind: ValueKind): boolean =>
  ['bit', 'integer', 'large-integer', 'real'].includes(kind);
export const isTextKind = (kind: ValueKind): boolean => kind !== 'blob' && !isNumberKind(kind);
export const isDateText = (kind: ValueKind): boolean => kind.startsWith('date:');
export const isDecimalText = (kind: ValueKind): boolean => /^(decimal|padded):/.test(kind);

/** A view may have no end, so only this many of its rows are looked at. */
export const maxViewRows = 100_000;

const datePattern =
  /^\d{4}-\d\d-\d\d(?:([ T])\d\d:\d\d(:\d\d(?:\.\d+)?)?( ?(?:Z|UTC|[+-]\d\d(?::?\d\d)?))?)?$/;
// Digits after a leading zero are a code, not a number.
const numberPattern = /^-?(?:0|[1-9]\d*)(?:\.(\d{1,28}))?$/;

function kindOfDate([, separator, seconds, zone]: RegExpExecArray): TextKind {
  if (!separator) return 'date:day';
  if (separator === ' ') return zone ? 'date:offset' : 'date:space';
  if (!zone) return 'date:letter-t';
  return zone === 'Z' && seconds?.length === ':00.000'.length ? 'date:sortable' : 'date:iso';
}

function kindOfText(text: string): TextKind {
  const date = datePattern.exec(text);
  if (date) return readDate(text, 'utc') ? kindOfDate(date) : 'text';
  const number = numberPattern.exec(text);
  if (!number) return 'text';
  const [, fraction] = number;
  if (!fraction) return 'digits';
  return `${/.0$/.test(fraction) ? 'padded' : 'decimal'}:${fraction.length}`;
}

/** The column itself is never compared, since its collation may be one that this SQLite lacks. */
const kindsSql = (column: string): string => `group_concat(DISTINCT CASE typeof(${column})
  WHEN 'integer' THEN CASE
    WHEN ${column} + 0 IN (0, 1) THEN 'bit'
    WHEN ${column} + 0 BETWEEN ${Number.MIN_SAFE_INTEGER} AND ${Number.MAX_SAFE_INTEGER} THEN 'integer'
    ELSE 'large-integer' END
  WHEN 'text' THEN CASE
    WHEN octet_length(${column}) = 0 THEN 'empty'
    WHEN octet_length(${column}) < 100 AND ${column} GLOB '[-0-9]*' THEN kind_of_text(${column})
    ELSE 'text' END
  WHEN 'real' THEN 'real'
  WHEN 'blob' THEN 'blob' END)`;

/** What follows FROM, to look at all the values of a table. */
export const scanSource = (name: string, isView: boolean): string =>
  isView ? `(SELECT * FROM ${quote(name)} LIMIT ${maxViewRows})` : quote(name);

export function valueKindsOf(database: Database, source: string, columns: string[]): ValueKind[][] {
  database.create_function('kind_of_text', kindOfText);
  const list = columns.map(column => kindsSql(quote(column))).join(', ');
  const [row] = database.exec(`SELECT ${list} FROM ${source}`)[0].values;
  return row.map(kinds => (kinds === null ? [] : (String(kinds).split(',') as ValueKind[])));
}
