import type { Database, Statement as Prepared } from 'sql.js';
import type { RowReader } from '../row-reader.ts';
import type { Statement } from '../print/statement.ts';
import type { SqlValue } from '../values.ts';
import { Fetcher, type Outcome } from './fetcher.ts';
import { addFunctions } from './functions.ts';

export type { Outcome };

export interface PlanStep {
  depth: number;
  text: string;
}

/** Is told of each statement of a run. */
export interface StatementObserver {
  /** Called before a statement runs. Returns what to call when it has ended. */
  started(statement: Statement, connection: Connection): (outcome: Outcome) => void;
  /** Does work that is no part of any query, such as loading a table. */
  untimed<T>(work: () => T): T;
}

/** One open database. It opens on first use. */
export class Connection {
  readonly name: string;
  readonly observer: StatementObserver;
  readonly #open: () => Database;
  #database: Database | undefined;
  /** The statements that are being read. */
  readonly #fetchers = new Set<Fetcher>();

  constructor(name: string, open: () => Database, observer: StatementObserver) {
    this.name = name;
    this.#open = open;
    this.observer = observer;
  }

  /** For work that is not shown as a statement. */
  get database(): Database {
    return (this.#database ??= this.observer.untimed(() => addFunctions(this.#open())));
  }

  /** Runs a statement as its rows are asked for. `readerFor` is given the names of the columns. */
  *read<T>(statement: Statement, readerFor: (columns: string[]) => RowReader<T>): Generator<T> {
    const { database } = this;
    const end = this.observer.started(statement, this);
    const fetcher = new Fetcher(database, statement);
    let delivered = 0;
    this.#fetchers.add(fetcher);
    try {
      const read = readerFor(fetcher.columns());
      for (let rows = fetcher.nextBatch(); rows.length > 0; rows = fetcher.nextBatch()) {
        for (let at = 0; at < rows.length; at++) {
          delivered++;
          yield read(rows[at]);
        }
      }
    } finally {
      this.#fetchers.delete(fetcher);
      end(fetcher.close(delivered));
    }
  }

  /** Runs a statement to its end. */
  run(sql: string, parameters: Statement['parameters'] = {}): SqlValue[][] {
    return [...this.read({ sql, parameters }, () => row => row)];
  }

  /** Call before a write, so that a loop over a query does not read the rows that it writes. */
  finishReading(): void {
    for (const fetcher of this.#fetchers) fetcher.fetch(Infinity);
  }

  /** How SQLite means to find the rows. Empty for a statement that has no plan, or has an error. */
  plan({ sql, parameters }: Statement): PlanStep[] {
    const depths = new Map<SqlValue, number>();
    let prepared: Prepared | undefined;
    try {
      prepared = this.database.prepare(`EXPLAIN QUERY PLAN ${sql}`, parameters);
      const steps: PlanStep[] = [];
      while (prepared.step()) {
        const [id, parent, , text] = prepared.get();
        const depth = (depths.get(parent) ?? -1) + 1;
        depths.set(id, depth);
        steps.push({ depth, text: String(text) });
      }
      return steps;
    } catch {
      // The statement itself is about to report what is wrong with it.
      return [];
    } finally {
      prepared?.free();
    }
  }
}
