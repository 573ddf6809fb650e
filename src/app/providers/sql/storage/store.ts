import type { Database } from 'sql.js';
import { from } from '../../../../engine/index.ts';
import type { TableSchema } from '../../../data/files/table-schema.ts';
import { pendingChanges, submit } from './changes.ts';
import { Connection, type StatementObserver } from './connection.ts';
import { toSqliteError } from './sqlite-errors.ts';
import type { Row } from './identity-map.ts';
import { bareSql, checkQuotedNames, checkSingle, rawReader, rawStatement } from './raw.ts';
import { type TableHost, TrackedTable } from './tracked-table.ts';

export interface DatabaseDefinition {
  /** As a snippet writes it: `db`, or `files.shop`. */
  name: string;
  tables: readonly TableSchema[];
  open(): Database;
  /** For a database whose tables are empty until they are needed. */
  fill?(database: Database, table: TableSchema): void;
}

const version = 'SELECT total_changes(), schema_version FROM pragma_schema_version';

/** A database with its tracked tables. */
export class Store {
  readonly connection: Connection;
  readonly tables: ReadonlyMap<string, TrackedTable>;
  #hasChanged = false;
  #isWritable = false;
  readonly #definition: DatabaseDefinition;
  readonly #filled = new Set<TableSchema>();

  constructor(
    definition: DatabaseDefinition,
    observer: StatementObserver,
    addLists: TableHost['addLists'],
  ) {
    this.#definition = definition;
    this.connection = new Connection(definition.name, definition.open, observer);
    const sibling = (name: string): TrackedTable => this.tables.get(name) as TrackedTable;
    this.tables = new Map(
      definition.tables.map(schema => [
        schema.name,
        new TrackedTable(schema, { sibling, addLists }),
      ]),
    );
  }

  load(schemas: readonly TableSchema[]): void {
    const { fill } = this.#definition;
    for (const schema of schemas) {
      if (!fill || this.#filled.has(schema)) continue;
      this.connection.observer.untimed(() => fill(this.connection.database, schema));
      this.#filled.add(schema);
    }
  }

  submitChanges(): void {
    const changes = pendingChanges([...this.tables.values()]);
    if (changes.length === 0) return;
    this.#prepareToWrite();
    submit(this.connection, changes);
    this.#hasChanged = true;
  }

  /** Runs the user's own SQL, given as the parts of a tagged template. */
  execute(strings: unknown, values: unknown[]): { rows: Row[]; changed: number } {
    const statement = rawStatement(strings, values, this.#definition.tables);
    const { connection } = this;
    const isRead = /^select\b/i.test(bareSql(statement.sql));
    const text = statement.sql.toLowerCase();
    if (isRead)
      this.load(this.#definition.tables.filter(({ name }) => text.includes(name.toLowerCase())));
    else this.#prepareToWrite();
    checkQuotedNames(connection.database, statement.sql);
    checkSingle(connection.database, statement.sql);

    const before = this.#version();
    const rows = from(connection.read(statement, rawReader)).toArray();
    const after = this.#version();
    const hasChangedRows = after[0] !== before[0];
    this.#hasChanged ||= hasChangedRows || after[1] !== before[1];
    return { rows, changed: hasChangedRows ? connection.database.getRowsModified() : 0 };
  }

  /** The database as a file, if it has been changed. A transaction left open is not in it. */
  exportChanged(): Uint8Array | undefined {
    if (!this.#hasChanged) return undefined;
    const { database } = this.connection;
    try {
      this.connection.finishReading();
      database.run('SAVEPOINT export; ROLLBACK');
      return database.export();
    } catch (error) {
      throw toSqliteError(error);
    }
  }

  /** Foreign keys can be checked only when every table has its rows. */
  #prepareToWrite(): void {
    this.connection.finishReading();
    if (this.#isWritable) return;
    this.load(this.#definition.tables);
    this.connection.database.run('PRAGMA foreign_keys = ON');
    this.#isWritable = true;
  }

  #version(): unknown[] {
    return this.connection.database.exec(version)[0].values[0];
  }
}
