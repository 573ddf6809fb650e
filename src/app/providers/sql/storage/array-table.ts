import { invalidOperation, typeName } from '../../../../engine/host.ts';
import { from } from '../../../../engine/index.ts';
import { quote } from '../print/text.ts';
import type { TableReference } from '../query/tree.ts';
import type { ColumnSchema, TableSchema } from '../../../data/files/table-schema.ts';
import { typeOf, typeOfAll } from '../values.ts';
import type { Connection } from './connection.ts';
import { toSqliteError } from './sqlite-errors.ts';
import { columnDefinition, fill } from './fill.ts';

function columnOf(name: string, values: unknown[]): ColumnSchema {
  const typed = typeOfAll(values);
  if (typed) return { name, ...typed };
  const odd = values.find(value => !typeOf(value));
  const holds = odd === undefined ? 'values of several types' : `a value of type ${typeName(odd)}`;
  throw invalidOperation(
    `asQueryable needs flat rows, but ${name} holds ${holds}.`,
    'A column holds numbers, text, booleans or dates. Keep those with select, before asQueryable().',
  );
}

function checkNames(names: string[]): void {
  const folded = names.map(name => name.replace(/[A-Z]/g, letter => letter.toLowerCase()));
  const second = folded.findIndex((name, at) => folded.indexOf(name) < at);
  if (second < 0) return;
  throw invalidOperation(
    `To SQLite, ${names[folded.indexOf(folded[second])]} and ${names[second]} are the same column.`,
    'Names in SQL ignore case. Rename one with select, before asQueryable().',
  );
}

const isRow = (item: unknown): item is Record<string, unknown> =>
  typeof item === 'object' && item !== null && !Array.isArray(item) && !typeOf(item);

/** Dates are copied, since they can change in place. */
const copyOf = (value: unknown): unknown => (value instanceof Date ? new Date(value) : value);

const isSameValue = (a: unknown, b: unknown): boolean =>
  Object.is(a, b) || (a instanceof Date && b instanceof Date && Object.is(+a, +b));

/** A sequence in memory as a temporary table, which is reloaded when the sequence has changed. */
export class ArrayTable implements TableReference {
  schema: TableSchema;
  readonly #source: Iterable<unknown>;
  #rows: unknown[][] = [];
  /** The rows that each database has been given. */
  readonly #loaded = new Map<Connection, unknown[][]>();

  constructor(name: string, source: Iterable<unknown>) {
    this.schema = { name, columns: [], key: [] };
    this.#source = source;
  }

  /** Reads the source again. */
  refresh(): void {
    const items = from(this.#source).toArray();
    const keys = new Set<string>();
    const hasRows = items.length > 0 && items.every(isRow);
    if (hasRows)
      for (const item of items) for (const key of Object.keys(item as object)) keys.add(key);

    const names = keys.size > 0 ? [...keys] : ['value'];
    const rows = items.map(item =>
      keys.size > 0
        ? names.map(name => copyOf((item as Record<string, unknown>)[name]))
        : [copyOf(item)],
    );
    if (this.#holds(names, rows)) return;
    checkNames(names);
    const columns = names.map((name, at) =>
      columnOf(
        name,
        rows.map(row => row[at]),
      ),
    );
    this.schema = { ...this.schema, columns, valueColumn: keys.size > 0 ? undefined : 'value' };
    this.#rows = rows;
  }

  load(connection: Connection): void {
    const loaded = this.#loaded.get(connection);
    if (loaded === this.#rows) return;
    if (loaded) connection.finishReading();
    const { name, columns } = this.schema;
    try {
      connection.database.run(`DROP TABLE IF EXISTS temp.${quote(name)}`);
      connection.database.run(
        `CREATE TEMP TABLE ${quote(name)} (${columns.map(columnDefinition).join(', ')})`,
      );
      fill(connection.database, this.schema, this.#rows);
    } catch (error) {
      throw toSqliteError(error);
    }
    this.#loaded.set(connection, this.#rows);
  }

  #holds(names: string[], rows: unknown[][]): boolean {
    const { columns } = this.schema;
    return (
      columns.length === names.length &&
      columns.every(({ name }, at) => name === names[at]) &&
      rows.length === this.#rows.length &&
      rows.every((row, index) =>
        row.every((value, at) => isSameValue(value, this.#rows[index][at])),
      )
    );
  }
}
