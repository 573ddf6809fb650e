// What the tables and views of a SQLite file hold.
import type { Database } from 'sql.js';
import {
  columnKey,
  type ColumnSchema,
  type DatabaseFormat,
  type TableSchema,
} from '../../../data/files/table-schema.ts';
import { quote } from '../print/text.ts';
import { addFunctions } from '../storage/functions.ts';
import { asNull } from '../values.ts';
import { columnSchema, type Detection, detectFormat } from './column-type.ts';
import { converterOf } from './conversions.ts';
import { declaredColumns, declaredTables, type TableDeclaration } from './declarations.ts';
import { scanSource, valueKindsOf } from './value-kinds.ts';

/** The values that do not fit a chosen format, and so are read as null. */
export interface Misfits {
  count: number;
  example: string;
}

/** How one column is read. */
export interface ColumnReading extends Detection {
  table: string;
  column: string;
  misfits?: Misfits;
}

export interface DatabaseSchema {
  tables: TableSchema[];
  readings: ColumnReading[];
  /** Those that this SQLite cannot read, such as a view of a table that is gone. */
  unreadable: { name: string; reason: string }[];
}

function findMisfits(
  database: Database,
  source: string,
  column: ColumnSchema,
): Misfits | undefined {
  const converter = converterOf(column);
  if (!converter) return undefined;
  const name = quote(column.name);
  const [[count, example]] = database.exec(
    `SELECT count(*), substr(CAST(${name} AS TEXT), 1, 100) FROM ${source}
     WHERE octet_length(${name}) > 0 AND ${converter.functionName}(${name}) IS NULL`,
  )[0].values;
  return count ? { count: Number(count), example: String(example) } : undefined;
}

/** A view declares no defaults, so its column is in UTC if one of that name in its tables is. */
function inheritsUtc(view: TableDeclaration, column: string, earlier: ColumnReading[]): boolean {
  const words =
    view.sql
      .toLowerCase()
      .split(/[^\p{L}\d_]+/u)
      .join(' ') + ' ';
  const isNamed = (table: string): boolean =>
    words.includes(` ${table.toLowerCase().replace(/[^\p{L}\d_]+/gu, ' ')} `);
  return earlier.some(
    other => other.format === 'date-utc' && other.column === column && isNamed(other.table),
  );
}

/** Reads every value, and takes a column's format from `choices` if it is there. */
export function readSchema(
  database: Database,
  choices: Record<string, DatabaseFormat | undefined> = {},
): DatabaseSchema {
  const schema: DatabaseSchema = { tables: [], readings: [], unreadable: [] };

  function readTable(table: TableDeclaration): void {
    const { name, isView } = table;
    const declared = declaredColumns(database, name);
    const source = scanSource(name, isView);
    const kinds = valueKindsOf(
      database,
      source,
      declared.columns.map(column => column.name),
    );
    const readings: ColumnReading[] = [];

    const columns = declared.columns.map((declaration, at) => {
      const facts = { ...declaration, kinds: kinds[at] };
      facts.isFilledInUtc ||= isView && inheritsUtc(table, facts.name, schema.readings);
      const chosen = choices[columnKey(name, facts.name)];
      const detection = chosen ? { format: chosen } : detectFormat(facts);
      const column = columnSchema(facts, detection.format);
      const misfits = chosen && findMisfits(database, source, column);
      readings.push({ table: name, column: column.name, ...detection, misfits });
      return misfits ? { ...column, nulls: asNull } : column;
    });
    schema.tables.push({ name, columns, key: declared.key, isView });
    schema.readings.push(...readings);
  }

  addFunctions(database);
  const tables = declaredTables(database);
  for (const table of tables.toSorted((a, b) => Number(a.isView) - Number(b.isView))) {
    try {
      readTable(table);
    } catch (error) {
      schema.unreadable.push({ name: table.name, reason: (error as Error).message });
    }
  }
  const names = tables.map(({ name }) => name);
  schema.tables.sort((a, b) => names.indexOf(a.name) - names.indexOf(b.name));
  return schema;
}
