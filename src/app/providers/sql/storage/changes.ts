// Turns the pending inserts, edits and deletes of a database into statements.
import { invalidOperation, typeName } from '../../../../engine/host.ts';
import { encodeFor, selectList } from '../columns/conversions.ts';
import type { Statement } from '../print/statement.ts';
import { freeName, quote } from '../print/text.ts';
import type { ColumnSchema, TableSchema } from '../../../data/files/table-schema.ts';
import { isDate, type SqlValue } from '../values.ts';
import type { Connection } from './connection.ts';
import type { Entry, Row } from './identity-map.ts';
import type { TrackedTable } from './tracked-table.ts';

export interface Change {
  statement: Statement;
  /** Brings the tracked row up to date, once the transaction has succeeded. */
  accept(returned: SqlValue[]): void;
}

class Parameters {
  readonly values: Statement['parameters'] = {};

  add(column: string, value: SqlValue): string {
    const name = freeName(`@${/^\w+$/.test(column) ? column : 'p'}`, Object.keys(this.values));
    this.values[name] = value;
    return name;
  }
}

function expectedIn({ type }: ColumnSchema, value: unknown): string | undefined {
  if (isDate(type)) return value instanceof Date && !Number.isNaN(+value) ? undefined : 'dates';
  const isNumber = typeof value === 'number' && !Number.isNaN(value);
  if (type === 'integer') {
    if (!Number.isInteger(value)) return 'whole numbers';
    // Beyond that, a number has lost digits already, and SQLite may store it as a real.
    return Number.isSafeInteger(value) ? undefined : 'whole numbers up to 2⁵³';
  }
  if (type === 'number') return isNumber ? undefined : 'numbers';
  if (type === 'boolean') return typeof value === 'boolean' ? undefined : 'booleans';
  if (type === 'blob') return value instanceof Uint8Array ? undefined : 'bytes';
  if (type === 'string') return typeof value === 'string' ? undefined : 'text';
  return isNumber || typeof value === 'string' || value instanceof Uint8Array
    ? undefined
    : 'numbers, text or bytes';
}

function writable({ name }: TableSchema, column: ColumnSchema, value: unknown): SqlValue {
  const stored = encodeFor(column, value);
  if (stored !== undefined) return stored;
  throw invalidOperation(
    `${name}.${column.name} is read from text whose exact spelling is not known, so it cannot be written.`,
    'Nothing was saved. Set the column to Text in the Data panel, or write it with executeCommand.',
  );
}

/** SQLite would store a value of any type in any column. */
function valueFor({ schema }: TrackedTable, column: ColumnSchema, row: Row): SqlValue {
  const value = row[column.name];
  const expected = value == null ? undefined : expectedIn(column, value);
  if (!expected) return writable(schema, column, value);
  const given = typeof value === 'number' ? value : `a value of type ${typeName(value)}`;
  throw invalidOperation(
    `${schema.name}.${column.name} holds ${expected}, so it cannot take ${given}.`,
    'Nothing was saved. Convert or round the value, and submit again.',
  );
}

function whereKey(table: TrackedTable, { values }: Entry, parameters: Parameters): string {
  const { name, key } = table.schema;
  if (table.keyOf(values) === undefined) {
    throw invalidOperation(
      `A row of ${name} cannot be changed or deleted, because it has no primary key to find it by.`,
      'Nothing was saved. Write the UPDATE or DELETE yourself, with executeCommand.',
    );
  }
  const tests = key.map(
    (column, at) => `${quote(column)} = ${parameters.add(column, values[table.keyIndexes[at]])}`,
  );
  return `WHERE ${tests.join(' AND ')}`;
}

function insertion(table: TrackedTable, row: Row): Change {
  const { name, columns } = table.schema;
  const names = columns.map(column => column.name);
  const stray = Object.keys(row).find(key => !names.includes(key));
  if (stray !== undefined) {
    throw invalidOperation(
      `${name} has no column called ${stray}.`,
      `Nothing was saved. Its columns are ${names.join(', ')}.`,
    );
  }
  const parameters = new Parameters();
  const given = columns.filter(column => row[column.name] !== undefined);
  const values = given.map(column => parameters.add(column.name, valueFor(table, column, row)));
  const head = `INSERT INTO ${quote(name)}`;
  const sql =
    given.length > 0
      ? `${head} (${given.map(column => quote(column.name)).join(', ')})\nVALUES (${values.join(', ')})`
      : `${head} DEFAULT VALUES`;
  return {
    statement: { sql: `${sql}\nRETURNING ${selectList(columns)}`, parameters: parameters.values },
    accept(returned) {
      table.inserts.delete(row);
      table.adopt(Object.isFrozen(row) ? { ...row } : row, returned);
    },
  };
}

function update(table: TrackedTable, entry: Entry, edited: number[]): Change {
  const { name, columns } = table.schema;
  const key = edited.find(at => table.schema.key.includes(columns[at].name));
  if (key !== undefined) {
    throw invalidOperation(
      `${name}.${columns[key].name} was changed, but it is what identifies the row.`,
      'Nothing was saved. Delete the row, and insert a new one.',
    );
  }
  const parameters = new Parameters();
  const values = edited.map(at => valueFor(table, columns[at], entry.row));
  const sets = edited.map(
    (at, index) =>
      `${quote(columns[at].name)} = ${parameters.add(columns[at].name, values[index])}`,
  );
  const sql = `UPDATE ${quote(name)}\nSET ${sets.join(', ')}\n${whereKey(table, entry, parameters)}`;
  const generated = columns.flatMap((column, at) => (column.isGenerated ? [at] : []));
  const returning = generated.length > 0 ? `\nRETURNING ${selectList(columns)}` : '';
  return {
    statement: { sql: sql + returning, parameters: parameters.values },
    accept(returned) {
      edited.forEach((at, index) => table.accept(entry, at, values[index]));
      for (const at of generated) table.accept(entry, at, returned[at]);
    },
  };
}

function deletion(table: TrackedTable, entry: Entry): Change {
  const parameters = new Parameters();
  const sql = `DELETE FROM ${quote(table.schema.name)}\n${whereKey(table, entry, parameters)}`;
  return {
    statement: { sql, parameters: parameters.values },
    accept() {
      table.deletes.delete(entry);
      table.forget(entry);
    },
  };
}

/** Deletes come last, so that a cascade takes no row that an update moves elsewhere. */
export function pendingChanges(tables: TrackedTable[]): Change[] {
  return [
    ...tables.flatMap(table => Array.from(table.inserts, row => insertion(table, row))),
    ...tables.flatMap(table => Array.from(table.edits(), edit => update(table, ...edit))),
    ...tables.flatMap(table => Array.from(table.deletes, entry => deletion(table, entry))),
  ];
}

/** All or nothing. After a failure, every change is still pending. */
export function submit(connection: Connection, changes: Change[]): void {
  const returned: SqlValue[][] = [];
  connection.run('BEGIN');
  try {
    // Foreign keys are checked at the commit, so the statements may come in any order.
    connection.database.run('PRAGMA defer_foreign_keys = ON');
    for (const { statement } of changes) {
      returned.push(connection.run(statement.sql, statement.parameters)[0]);
      if (!statement.sql.startsWith('DELETE') && connection.database.getRowsModified() === 0) {
        throw invalidOperation(
          'Row not found or changed.',
          'Nothing was saved. The row was deleted after it had been read.',
        );
      }
    }
    connection.run('COMMIT');
  } catch (error) {
    rollBack(connection);
    throw error;
  }
  changes.forEach((change, at) => change.accept(returned[at]));
}

function rollBack(connection: Connection): void {
  try {
    connection.run('ROLLBACK');
  } catch {
    // A constraint or a trigger may have rolled back already. The first error is the one to show.
  }
}
