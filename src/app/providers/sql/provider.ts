// Runs queries: translates, prints, loads the tables that the statement names, and reads the rows.
import { invalidOperation } from '../../../engine/host.ts';
import { quoting } from './errors.ts';
import { printStatement, type Statement } from './print/statement.ts';
import type { Query, TableReference } from './query/tree.ts';
import { ArrayTable } from './storage/array-table.ts';
import type { Connection, StatementObserver } from './storage/connection.ts';
import type { Store } from './storage/store.ts';
import { project } from './translate/projection.ts';
import { rowsOfTable } from './translate/rows.ts';
import { sequence, type Sequence } from './translate/term.ts';
import type { SqlValue } from './values.ts';

/** A query tree, and how to make an element from one of its rows. */
export interface Plan<T = unknown> {
  query: Query;
  read(row: SqlValue[]): T;
}

export function planOf(source: Sequence): Plan {
  const rows = source.open();
  const { columns, read } = project(rows.element, !rows.distinct);
  return { query: { select: rows, columns }, read };
}

export class Provider {
  readonly observer: StatementObserver;
  /** The first is also where queries over nothing but arrays run. */
  readonly stores: Store[] = [];
  readonly #arrays = new WeakMap<object, Sequence>();
  #arrayCount = 0;
  /** The arrays that the translation under way has read. */
  #refreshed = new Set<ArrayTable>();

  constructor(observer: StatementObserver) {
    this.observer = observer;
  }

  sequenceOfArray(source: Iterable<unknown> & object): Sequence {
    const known = this.#arrays.get(source);
    if (known) return known;
    const table = new ArrayTable(`array_${++this.#arrayCount}`, source);
    const made = sequence(() => {
      if (!this.#refreshed.has(table)) this.observer.untimed(() => table.refresh());
      this.#refreshed.add(table);
      return rowsOfTable(table);
    });
    this.#arrays.set(source, made);
    return made;
  }

  translate<T>(
    plan: () => Plan<T>,
  ): Statement & Pick<Plan<T>, 'read'> & { tables: TableReference[] } {
    // A lambda may run another query in order to compute a parameter, so translations can nest.
    const outer = this.#refreshed;
    this.#refreshed = new Set();
    try {
      return quoting('This query', () => {
        const { query, read } = plan();
        return { ...printStatement(query), read };
      });
    } finally {
      this.#refreshed = outer;
    }
  }

  run<T>(plan: () => Plan<T>): Generator<T> {
    const { sql, parameters, tables, read } = this.translate(plan);
    return this.#connectionFor(tables).read({ sql, parameters }, () => read);
  }

  #connectionFor(tables: TableReference[]): Connection {
    const holds = (store: Store, table: TableReference): boolean =>
      store.tables.get(table.schema.name) === table;
    const used = this.stores.filter(store => tables.some(table => holds(store, table)));
    if (used.length > 1) {
      throw invalidOperation(
        `One query cannot read from both ${used[0].connection.name} and ${used[1].connection.name}.`,
        'Join them in memory with asEnumerable(), or copy one side over with toArray().asQueryable().',
      );
    }
    const store = used[0] ?? this.stores[0];
    store.load(tables.filter(table => holds(store, table)).map(({ schema }) => schema));
    for (const table of tables) {
      if (table instanceof ArrayTable) this.observer.untimed(() => table.load(store.connection));
    }
    return store.connection;
  }
}
