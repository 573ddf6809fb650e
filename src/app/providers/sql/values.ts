// How a snippet's values are kept in SQLite, which has no booleans, no dates and only one NULL.
import type { Nulls, SqlType, Typed } from '../../data/files/table-schema.ts';

export type { Nulls, SqlType, Typed };

export type SqlValue = number | string | Uint8Array | null;

// The bits of `Nulls`.
export const asNull = 1;
export const asUndefined = 2;
export const asNan = 4;
/** A test that SQL leaves unknown, and that would be false in memory. */
export const asFalse = 8;
export const nullish = asNull | asUndefined;

export const isNumeric = (type: SqlType): boolean => type === 'integer' || type === 'number';
export const isDate = (type: SqlType): boolean => type === 'date';

/** Undefined for a value that SQLite cannot hold. */
export function typeOf(value: unknown): Typed | undefined {
  if (value == null) return { type: 'null', nulls: value === null ? asNull : asUndefined };
  if (typeof value === 'string') return { type: 'string', nulls: 0 };
  if (typeof value === 'boolean') return { type: 'boolean', nulls: 0 };
  if (value instanceof Uint8Array) return { type: 'blob', nulls: 0 };
  if (typeof value !== 'number' && !(value instanceof Date)) return undefined;
  const nulls = Number.isNaN(Number(value)) ? asNan : 0;
  if (value instanceof Date) return { type: 'date', nulls };
  // The driver binds anything beyond 32 bits as a real.
  return { type: value === (value | 0) ? 'integer' : 'number', nulls };
}

/** The type that holds values of both, if they can be told apart again. */
export function commonType(a: SqlType, b: SqlType): SqlType | undefined {
  if (a === b || b === 'null') return a;
  if (a === 'null') return b;
  if (isNumeric(a) && isNumeric(b)) return 'number';
  const isPlain = (type: SqlType): boolean => !isDate(type) && type !== 'boolean';
  return isPlain(a) && isPlain(b) ? 'unknown' : undefined;
}

/** The type of a column that holds all these values, or undefined if there is none. */
export function typeOfAll(values: readonly unknown[]): Typed | undefined {
  let [type, nulls]: [SqlType | undefined, Nulls] = ['null', 0];
  for (const value of values) {
    const own = typeOf(value);
    type = own && commonType(type, own.type);
    if (!own || !type) return undefined;
    nulls |= own.nulls;
  }
  return { type, nulls: type === 'null' ? nulls || asUndefined : nulls };
}

export function encode(value: unknown): SqlValue {
  if (value == null || Number.isNaN(value)) return null;
  if (typeof value === 'boolean') return Number(value);
  return value instanceof Date ? value.toJSON() : (value as SqlValue);
}

export function decoder({ type, nulls }: Typed): (value: SqlValue) => unknown {
  const missing = missingValue(nulls);
  switch (type) {
    case 'boolean':
      return value => (value === null ? missing : value !== 0);
    case 'date':
      return value => (value === null ? missing : new Date(value as string));
    default:
      return value => value ?? missing;
  }
}

export function missingValue(nulls: Nulls): unknown {
  if (nulls & asNull || nulls === 0) return null;
  return nulls & asUndefined ? undefined : nulls & asNan ? NaN : false;
}
