import type { Database } from 'sql.js';
import { quote } from '../../providers/sql/print/text.ts';
import type { ColumnSchema, TableSchema } from '../../data/files/table-schema.ts';
import { readSchema } from '../../providers/sql/storage/read-schema.ts';
import { decoder, type SqlType } from '../../providers/sql/values.ts';
import { isInWalMode, openFile, startSqlite } from '../../sandbox/packs/sql/start-sqlite.ts';
import { sqliteWasm } from '../sqlite-wasm.ts';
import {
  type DataType,
  type Field,
  nullable,
  type TableType,
  unionOf,
} from '../../data/data-type.ts';
import type { Part } from '../../data/files/data-file.ts';
import { FileError, type Reader } from './reader.ts';
import { quoted } from './message-text.ts';

const dataTypes: Record<SqlType, DataType> = {
  integer: { kind: 'integer', bits: 64 },
  number: { kind: 'real' },
  string: { kind: 'text' },
  boolean: { kind: 'boolean' },
  date: { kind: 'date' },
  dateText: { kind: 'date' },
  blob: { kind: 'bytes' },
  null: { kind: 'null' },
  unknown: unionOf([{ kind: 'real' }, { kind: 'text' }, { kind: 'bytes' }]),
};

const walNote =
  'It was saved in WAL mode. If its program was still open, the latest changes may be missing.';

const fieldOf = ({ name, type, nulls }: ColumnSchema): Field => ({
  name,
  type: nulls ? nullable(dataTypes[type]) : dataTypes[type],
});

const tableTypeOf = ({ name, columns, isView = false }: TableSchema): TableType => ({
  name,
  columns: columns.map(fieldOf),
  isView,
});

/** A view is not counted, since that would run it to its end. */
function partOf(database: Database, { name, columns, isView }: TableSchema): Part {
  const part = { name, fields: columns.map(fieldOf) };
  if (isView) return part;
  const [[count]] = database.exec(`SELECT count(*) FROM ${quote(name)}`)[0].values;
  return { ...part, rowCount: Number(count) };
}

/** Other failures of the check, such as an unknown collation, leave most of a file readable. */
function isDamaged(database: Database): boolean {
  try {
    return String(database.exec('PRAGMA quick_check(1)')[0].values[0][0]).startsWith('***');
  } catch (error) {
    return /malformed|not a database|unsupported file format/.test(String(error));
  }
}

async function withDatabase<T>(bytes: Uint8Array, work: (database: Database) => T): Promise<T> {
  const database = openFile(await startSqlite(await sqliteWasm()), bytes);
  try {
    return work(database);
  } finally {
    database.close();
  }
}

export const readSqlite: Reader = bytes =>
  withDatabase(bytes, database => {
    if (isDamaged(database)) {
      throw new FileError('It is a SQLite database, but it is damaged or was cut short.');
    }
    const { tables, unreadable } = readSchema(database);
    const notes = unreadable.map(({ name, reason }) => `${quoted(name)} was left out: ${reason}.`);
    if (tables.length === 0) {
      throw new FileError(['It is a SQLite database with no tables to read.', ...notes].join(' '));
    }
    return {
      kind: 'sqlite',
      settings: {},
      type: { kind: 'database', tables: tables.map(tableTypeOf) },
      parts: tables.map(table => partOf(database, table)),
      tables,
      notes: isInWalMode(bytes) ? [...notes, walNote] : notes,
      content: new Blob([bytes]),
    };
  });

/** The first rows of each table, by its name. */
export function firstRows(
  bytes: Uint8Array,
  tables: TableSchema[],
  count: number,
): Promise<object> {
  return withDatabase(bytes, database => {
    const rowsOf = ({ name, columns }: TableSchema): object[] => {
      const decoders = columns.map(decoder);
      const [result] = database.exec(`SELECT * FROM ${quote(name)} LIMIT ?`, [count]);
      return (result?.values ?? []).map(row =>
        Object.fromEntries(columns.map((column, at) => [column.name, decoders[at](row[at])])),
      );
    };
    return Object.fromEntries(tables.map(table => [table.name, rowsOf(table)]));
  });
}
