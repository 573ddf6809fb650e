import type { Database } from 'sql.js';
import { quote } from '../print/text.ts';
import type { ColumnSchema, TableSchema } from '../../../data/files/table-schema.ts';
import { encode, type SqlType } from '../values.ts';

const declared: Record<SqlType, string> = {
  integer: 'INTEGER',
  number: 'REAL',
  string: 'TEXT',
  boolean: 'BOOLEAN',
  date: 'DATETIME',
  blob: 'BLOB',
  null: '',
  unknown: '',
};

export const columnDefinition = ({ name, type, nulls }: ColumnSchema): string =>
  [quote(name), declared[type], nulls ? '' : 'NOT NULL'].filter(Boolean).join(' ');

/** Each row has its values in the order of the columns. */
export function fill(
  database: Database,
  { name, columns }: TableSchema,
  rows: Iterable<unknown[]>,
): void {
  const insert = database.prepare(
    `INSERT INTO ${quote(name)} VALUES (${columns.map(() => '?').join(', ')})`,
  );
  database.run('SAVEPOINT fill');
  try {
    for (const row of rows) insert.run(row.map(value => encode(value)));
  } finally {
    insert.free();
    database.run('RELEASE fill');
  }
}
