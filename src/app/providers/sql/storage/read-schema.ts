// What the tables and views of a SQLite file hold.
import type { Database } from 'sql.js';
import { quote } from '../print/text.ts';
import type { ColumnSchema, TableSchema } from '../../../data/files/table-schema.ts';
import { asNull, type SqlType, type SqlValue } from '../values.ts';

/** How many rows are looked at for a column whose declared type does not settle the matter. */
const sampleRows = 1000;

const tables = `SELECT name, type FROM pragma_table_list
  WHERE schema = 'main' AND type <> 'shadow' AND name NOT LIKE 'sqlite\\_%' ESCAPE '\\'
  ORDER BY name COLLATE NOCASE`;
const columnsQuery =
  'SELECT name, upper(type), "notnull", pk FROM pragma_table_xinfo(?) WHERE hidden <> 1';

const isoDate = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/;
const dateText = /^\d{4}-\d\d-\d\d([ T]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?$/;

const rowsOf = (database: Database, sql: string, ...values: SqlValue[]): SqlValue[][] =>
  database.exec(sql, values)[0]?.values ?? [];

/** SQLite takes a declared type as a suggestion, so the values decide. */
export function columnType(declared: string, sample: SqlValue[]): SqlType {
  const all = (test: (value: SqlValue) => boolean): boolean => sample.every(test);
  const allMatch = (pattern: RegExp): boolean =>
    all(value => typeof value === 'string' && pattern.test(value));
  const isEmpty = sample.length === 0;

  if (/BOOL|^BIT$/.test(declared) && all(value => value === 0 || value === 1)) return 'boolean';
  if (/DATE|TIMESTAMP/.test(declared) && allMatch(dateText))
    return !isEmpty && allMatch(isoDate) ? 'date' : 'dateText';
  if (declared.includes('INT') && all(Number.isInteger)) return 'integer';
  if (isEmpty) {
    if (/CHAR|CLOB|TEXT/.test(declared)) return 'string';
    if (/REAL|FLOA|DOUB|NUM|DEC/.test(declared)) return 'number';
    return declared === 'BLOB' ? 'blob' : 'unknown';
  }
  if (all(value => typeof value === 'number')) return 'number';
  if (all(value => typeof value === 'string')) return 'string';
  return all(value => value instanceof Uint8Array) ? 'blob' : 'unknown';
}

function readTable(database: Database, name: string, isView: boolean): TableSchema {
  const declared = rowsOf(database, columnsQuery, name) as [string, string, number, number][];
  // One byte of a blob tells as much as all of them.
  const list = declared.map(
    ([column]) => `iif(typeof(${quote(column)}) = 'blob', x'00', ${quote(column)})`,
  );
  const sample = rowsOf(
    database,
    `SELECT ${list.join(', ')} FROM ${quote(name)} LIMIT ${sampleRows}`,
  );
  const key = declared.filter(([, , , place]) => place > 0).sort((a, b) => a[3] - b[3]);

  const columns = declared.map(([column, type, isRequired, place], at): ColumnSchema => {
    const values = sample.map(row => row[at]).filter(value => value !== null);
    const isRowId = place > 0 && key.length === 1 && type === 'INTEGER';
    return {
      name: column,
      type: columnType(type, values),
      nulls: isRequired || isRowId ? 0 : asNull,
    };
  });
  return { name, columns, key: key.map(([column]) => column), isView };
}

export interface DatabaseSchema {
  tables: TableSchema[];
  /** Those that this SQLite cannot read, such as a view of a table that is gone. */
  unreadable: { name: string; reason: string }[];
}

export function readSchema(database: Database): DatabaseSchema {
  const schema: DatabaseSchema = { tables: [], unreadable: [] };
  for (const [name, kind] of rowsOf(database, tables) as string[][]) {
    try {
      schema.tables.push(readTable(database, name, kind === 'view'));
    } catch (error) {
      schema.unreadable.push({ name, reason: (error as Error).message });
    }
  }
  return schema;
}
