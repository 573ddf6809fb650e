import { badArgument, invalidOperation } from '../../../engine/host.ts';
import { type Enumerable, from } from '../../../engine/index.ts';
import type { Provider } from './provider.ts';
import { Queryable } from './queryable.ts';
import type { Row } from './storage/identity-map.ts';
import { type DatabaseDefinition, Store } from './storage/store.ts';
import type { TrackedTable } from './storage/tracked-table.ts';
import { childRows } from './translate/members.ts';
import { rowsOfTable } from './translate/rows.ts';
import { constant, sequence, type Sequence } from './translate/term.ts';
import type { ChangeSet } from './types.ts';

export class Table extends Queryable {
  readonly #table: TrackedTable;

  constructor(provider: Provider, table: TrackedTable) {
    super(
      provider,
      sequence(() => rowsOfTable(table)),
    );
    this.#table = table;
  }

  insertOnSubmit(row: unknown): void {
    this.#table.insert(this.#checked(row));
  }

  insertAllOnSubmit(rows: Iterable<unknown>): void {
    for (const row of from(rows).toArray()) this.insertOnSubmit(row);
  }

  deleteOnSubmit(row: unknown): void {
    this.#table.delete(this.#checked(row));
  }

  deleteAllOnSubmit(rows: Iterable<unknown>): void {
    for (const row of from(rows).toArray()) this.deleteOnSubmit(row);
  }

  #checked(row: unknown): Row {
    const { name, isView, valueColumn } = this.#table.schema;
    if (isView || valueColumn) {
      throw invalidOperation(
        `${name} is ${isView ? 'a view' : 'a list of plain values'}, so it can only be read.`,
        'Change the table behind it, or write the SQL yourself with executeCommand.',
      );
    }
    if (typeof row !== 'object' || row === null || Symbol.iterator in row) {
      throw badArgument(
        row,
        'row',
        'one row; for several, use insertAllOnSubmit or deleteAllOnSubmit',
      );
    }
    return row as Row;
  }
}

/** A list is a query of its own, and not enumerable: showing a row must not run it. */
function addLists(provider: Provider, table: TrackedTable, row: Row): void {
  const [key] = table.schema.key;
  for (const { name } of table.schema.lists ?? []) {
    const get = (): Queryable => {
      const fields = new Map([[key, constant(row[key], key)]]);
      return new Queryable(
        provider,
        childRows({ kind: 'record', form: 'object', fields, table }, name) as Sequence,
      );
    };
    Object.defineProperty(row, name, { get, configurable: true });
  }
}

/** A database as a snippet sees it: a property for each table. Its documentation is in types.ts. */
export class DataContext {
  readonly #store: Store;

  constructor(provider: Provider, definition: DatabaseDefinition) {
    this.#store = new Store(definition, provider.observer, (table, row) =>
      addLists(provider, table, row),
    );
    provider.stores.push(this.#store);
    for (const [name, table] of this.#store.tables) {
      Object.defineProperty(this, name, { value: new Table(provider, table), enumerable: true });
    }
  }

  submitChanges(): void {
    this.#store.submitChanges();
  }

  getChangeSet(): ChangeSet {
    const tables = [...this.#store.tables.values()];
    return {
      inserts: tables.flatMap(table => [...table.inserts]),
      updates: tables.flatMap(table => Array.from(table.edits(), ([{ row }]) => row)),
      deletes: tables.flatMap(table => Array.from(table.deletes, ({ row }) => row)),
    };
  }

  executeQuery(sql: unknown, ...values: unknown[]): Enumerable<Row> {
    return from(this.#store.execute(sql, values).rows);
  }

  executeCommand(sql: unknown, ...values: unknown[]): number {
    return this.#store.execute(sql, values).changed;
  }
}
