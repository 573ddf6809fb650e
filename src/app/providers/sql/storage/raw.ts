// SQL that the user wrote, as a tagged template.
import type { Database } from 'sql.js';
import { badArgument, invalidOperation, withHint } from '../../../../engine/host.ts';
import { ArgumentError } from '../../../../engine/index.ts';
import type { TableSchema } from '../../../data/files/table-schema.ts';
import { encodeFor } from '../columns/conversions.ts';
import { objectReader, type RowReader } from '../row-reader.ts';
import type { Statement } from '../print/statement.ts';
import { freeName } from '../print/text.ts';
import { encode, type SqlValue, typeOf } from '../values.ts';
import { toSqliteError } from './sqlite-errors.ts';

const quotedOrComment = /'[^']*'|"(?:[^"]|"")*"|`[^`]*`|\[[^\]]*\]|--.*|\/\*[^]*?\*\//g;

/** The statement without its strings, quoted names and comments. */
export const bareSql = (sql: string): string => sql.replace(quotedOrComment, ' ').trim();

/** A template is indented to suit the code around it. */
function dedent(sql: string): string {
  const quoted = sql.match(quotedOrComment) ?? [];
  const margins = sql.match(/(?<=\n)[ \t]*(?=\S)/g) ?? [];
  if (margins.length === 0 || quoted.some(text => text.includes('\n'))) return sql.trim();
  const margin = Math.min(...margins.map(space => space.length));
  return sql.replace(new RegExp(`\n[ \t]{0,${margin}}`, 'g'), '\n').trim();
}

/**
 * Raw SQL compares dates as text, and does not say with which column. So a date is spelled as in the
 * database's columns of dates if those are all in one zone, and else as ISO text in UTC.
 */
function encodeParameter(value: unknown, tables: readonly TableSchema[]): SqlValue {
  if (!(value instanceof Date) || Number.isNaN(+value)) return encode(value);
  const columns = tables.flatMap(table => table.columns).filter(({ type }) => type === 'date');
  if (new Set(columns.map(({ conversion }) => conversion)).size !== 1) return encode(value);
  const model = columns.find(({ dateSpelling }) => dateSpelling === 'day') ?? columns[0];
  return encodeFor(model, value) ?? encode(value);
}

export function rawStatement(
  strings: unknown,
  values: unknown[],
  tables: readonly TableSchema[],
): Statement {
  if (!Array.isArray(strings) || !('raw' in strings)) {
    throw withHint(
      new ArgumentError(
        'SQL is passed as a template, with no brackets: db.executeQuery`SELECT …`.',
      ),
      'That way each ${value} becomes a parameter, and can never be taken for SQL.',
    );
  }
  const parameters: Statement['parameters'] = {};
  let count = 0;
  const bind = (value: unknown): string => {
    if (!typeOf(value))
      throw badArgument(
        value,
        'values',
        'a number, text, a boolean, a date, null, or an array of them',
      );
    parameters[`@p${count}`] = encodeParameter(value, tables);
    return `@p${count++}`;
  };
  const holes = values.map(value =>
    Array.isArray(value) ? value.map(bind).join(', ') : bind(value),
  );
  const sql = dedent(strings.map((text, at) => text + (holes[at] ?? '')).join(''));

  const bound = new Set(bareSql(sql).match(/@p\d+\b/g));
  if (!Object.keys(parameters).every(name => bound.has(name))) {
    throw invalidOperation(
      'A ${value} stands inside quotes, where it would be text and not a parameter.',
      "Leave the quotes out. For LIKE, put the % into the value: LIKE ${'%' + word + '%'}.",
    );
  }
  return { sql, parameters };
}

/** ColumnTypes that share a name are all kept, as `name` and `name2`. */
export function rawReader(columns: string[]): RowReader<Record<string, unknown>> {
  const names = columns.reduce<string[]>((taken, name) => [...taken, freeName(name, taken)], []);
  return objectReader(
    names,
    names.map((_, at) => row => row[at]),
  );
}

/** The driver would run the first statement and drop the others without a word. */
export function checkSingle(database: Database, sql: string): void {
  if (!bareSql(sql).includes(';')) return;
  const statements = database.iterateStatements(sql);
  let rest: string;
  try {
    statements.next();
    rest = statements.getRemainingSQL();
  } catch {
    // Running the statement will report what is wrong with it.
    return;
  }
  if (/[^\s;]/.test(bareSql(rest))) {
    throw invalidOperation(
      'This SQL holds more than one statement.',
      'Make one call for each statement.',
    );
  }
  // Reaching the end frees what the iterator holds.
  statements.next();
}

/**
 * SQLite takes a name in double quotes for text if no column has that name, so a misspelling gives
 * wrong rows and no error. It does not do so for backquotes.
 */
export function checkQuotedNames(database: Database, sql: string): void {
  const backquoted = sql.replace(quotedOrComment, token =>
    token.startsWith('"')
      ? `\`${token.slice(1, -1).replaceAll('""', '"').replaceAll('`', '``')}\``
      : token,
  );
  // Some pragmas take effect when they are prepared.
  if (backquoted === sql || /^pragma\b/i.test(bareSql(sql))) return;
  try {
    database.prepare(backquoted).free();
  } catch (error) {
    // Running the statement will report any other fault.
    if (String(error).includes('no such column')) throw toSqliteError(error);
  }
}
