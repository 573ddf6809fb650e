import type { Database } from 'sql.js';
import { Enumerable, from } from '../../../../engine/index.ts';
import { columnDecoder, selectList } from '../../../providers/sql/columns/conversions.ts';
import { quote } from '../../../providers/sql/print/text.ts';
import {
  columnKey,
  type ColumnSchema,
  type SqlType,
  type TableSchema,
} from '../../../data/files/table-schema.ts';
import { readSchema } from '../../../providers/sql/columns/read-schema.ts';
import { isInWalMode, openFile, startSqlite } from '../../../sandbox/packs/sql/start-sqlite.ts';
import { sqliteWasm } from '../../sqlite-wasm.ts';
import {
  type DataType,
  type Field,
  nullable,
  type TableType,
  unionOf,
} from '../../../data/data-type.ts';
import type { Part } from '../../../data/files/data-file.ts';
import { FileError, type Reader } from '../reader.ts';
import { quoted } from '../message-text.ts';
import { columnNotes } from './notes.ts';

const dataTypes: Record<SqlType, DataType> = {
  integer: { kind: 'integer', bits: 64 },
  number: { kind: 'real' },
  string: { kind: 'text' },
  boolean: { kind: 'boolean' },
  date: { kind: 'date' },
  blob: { kind: 'bytes' },
  null: { kind: 'null' },
  unknown: unionOf([{ kind: 'real' }, { kind: 'text' }, { kind: 'bytes' }]),
};

const walNote =
  'It was saved in WAL mode. If its program was still open, the latest changes may be missing.';

function dataTypeOf({ type, conversion, dateSpelling, minDecimals }: ColumnSchema): DataType {
  if (conversion === 'date' && dateSpelling === 'day') return { kind: 'day' };
  return minDecimals === undefined ? dataTypes[type] : { kind: 'decimal' };
}

const fieldOf = (column: ColumnSchema): Field => ({
  name: column.name,
  type: column.nulls ? nullable(dataTypeOf(column)) : dataTypeOf(column),
});

const tableTypeOf = ({ name, columns, isView = false }: TableSchema): TableType => ({
  name,
  columns: columns.map(fieldOf),
  isView,
});

/** A view is not counted, since it may have no end. */
function countRows(database: Database, { name, isView }: TableSchema): number | undefined {
  if (isView) return undefined;
  return Number(database.exec(`SELECT count(*) FROM ${quote(name)}`)[0].values[0][0]);
}

function partOf(database: Database, table: TableSchema): Part {
  const part = { name: table.name, fields: table.columns.map(fieldOf) };
  const rowCount = countRows(database, table);
  return rowCount === undefined ? part : { ...part, rowCount };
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

export const readSqlite: Reader = (bytes, choices) =>
  withDatabase(bytes, database => {
    if (isDamaged(database)) {
      throw new FileError('It is a SQLite database, but it is damaged or was cut short.');
    }
    const { tables, readings, unreadable } = readSchema(database, choices.columnFormats);
    const notes = unreadable.map(({ name, reason }) => `${quoted(name)} was left out: ${reason}.`);
    if (tables.length === 0) {
      throw new FileError(['It is a SQLite database with no tables to read.', ...notes].join(' '));
    }
    const formats = readings.map(({ table, column, format }) => [columnKey(table, column), format]);
    return {
      kind: 'sqlite',
      settings: { columnFormats: Object.fromEntries(formats) },
      type: { kind: 'database', tables: tables.map(tableTypeOf) },
      parts: tables.map(table => partOf(database, table)),
      tables,
      notes: [...notes, ...(isInWalMode(bytes) ? [walNote] : []), ...columnNotes(readings)],
      content: new Blob([bytes]),
    };
  });

/** Its first `count` rows can be read. If there are more, it tells so, or it would pass for the whole. */
function startOfTable(database: Database, table: TableSchema, count: number): Iterable<object> {
  const { name, columns } = table;
  const decoders = columns.map(columnDecoder);
  const sql = `SELECT ${selectList(columns)} FROM ${quote(name)} LIMIT ?`;
  const rows = (database.exec(sql, [count + 1])[0]?.values ?? []).map(row =>
    Object.fromEntries(columns.map((column, at) => [column.name, decoders[at](row[at])])),
  );
  if (rows.length <= count) return rows;
  const total = countRows(database, table);
  // An iterator has no count, so a view is shown as its first rows of an unknown number.
  if (total === undefined) return from({ [Symbol.iterator]: () => rows.values() });
  return Enumerable.range(0, total).select(index => rows[index]);
}

/** The tables by their names, for a dump whose limit is `count` rows. */
export function firstRows(
  bytes: Uint8Array,
  tables: TableSchema[],
  count: number,
): Promise<object> {
  return withDatabase(bytes, database =>
    Object.fromEntries(tables.map(table => [table.name, startOfTable(database, table, count)])),
  );
}
