// What the schema of a SQLite file declares.
import type { Database } from 'sql.js';
import type { SqlValue } from '../values.ts';
import type { ColumnFacts } from './column-type.ts';

export interface TableDeclaration {
  name: string;
  isView: boolean;
  /** Its CREATE statement. */
  sql: string;
}

const tablesQuery = `SELECT t.name, t.type, s.sql
  FROM pragma_table_list AS t JOIN sqlite_schema AS s ON s.name = t.name AND s.type <> 'trigger'
  WHERE t.schema = 'main' AND t.type <> 'shadow' AND t.name NOT LIKE 'sqlite\\_%' ESCAPE '\\'
  ORDER BY t.name COLLATE NOCASE`;

// The column `hidden` is 1 for a hidden column of a virtual table, and 2 or 3 for a generated one.
const columnsQuery = `SELECT name, upper(type), "notnull", pk, hidden > 1, coalesce(dflt_value, '')
  FROM pragma_table_xinfo(?) WHERE hidden <> 1`;
type ColumnRow = [
  name: string,
  type: string,
  isRequired: number,
  keyPosition: number,
  isGenerated: number,
  defaultSql: string,
];

const foreignKeysQuery = 'SELECT "from" FROM pragma_foreign_key_list(?)';
const triggersQuery = `SELECT sql FROM sqlite_schema WHERE type = 'trigger' AND tbl_name = ? COLLATE NOCASE`;

/** `CURRENT_TIMESTAMP`, or a function that formats the same time. */
const utcNow = String.raw`\(*\s*(?:current_timestamp\b|(?:datetime|strftime)\s*\((?![^)]*localtime)(?:\s*'[^']*%[HRT][^']*'\s*,)?\s*(?:['"]now['"]|current_timestamp|\)))`;
const utcDefault = new RegExp(`^${utcNow}`, 'i');
const utcAssignment = new RegExp(
  String.raw`(?:"([^"]+)"|\[([^\]]+)\]|\x60([^\x60]+)\x60|([\p{L}\d_]+))\s*=\s*${utcNow}`,
  'giu',
);

const rowsOf = (database: Database, sql: string, ...values: SqlValue[]): SqlValue[][] =>
  database.exec(sql, values)[0]?.values ?? [];

export function declaredTables(database: Database): TableDeclaration[] {
  const rows = rowsOf(database, tablesQuery) as string[][];
  return rows.map(([name, type, sql]) => ({ name, isView: type === 'view', sql }));
}

/** The columns, in lower case, that a trigger of the table sets to the current time. */
function stampedByTriggers(database: Database, table: string): string[] {
  const triggers = rowsOf(database, triggersQuery, table).join('\n');
  return Array.from(triggers.matchAll(utcAssignment), ([, ...names]) =>
    names.join('').toLowerCase(),
  );
}

export function declaredColumns(
  database: Database,
  table: string,
): { columns: Omit<ColumnFacts, 'kinds'>[]; key: string[] } {
  const rows = rowsOf(database, columnsQuery, table) as ColumnRow[];
  const key = rows
    .filter(([, , , keyPosition]) => keyPosition > 0)
    .sort((a, b) => a[3] - b[3])
    .map(([name]) => name);
  const foreignKeys = rowsOf(database, foreignKeysQuery, table).flat();
  const stamped = stampedByTriggers(database, table);

  const columns = rows.map(([name, declaredType, isRequired, , isGenerated, defaultSql]) => {
    const isRowId = key.length === 1 && key[0] === name && declaredType === 'INTEGER';
    return {
      name,
      declaredType,
      isRequired: Boolean(isRequired) || isRowId,
      isGenerated: Boolean(isGenerated),
      isKey: key.includes(name) || foreignKeys.includes(name),
      isFilledInUtc: utcDefault.test(defaultSql) || stamped.includes(name.toLowerCase()),
    };
  });
  return { columns, key };
}
