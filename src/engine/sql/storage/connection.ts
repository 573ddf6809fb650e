import type { Database, Statement as Prepared } from 'sql.js';
import type { Statement } from '../print/statement.ts';
import type { SqlValue } from '../values.ts';
import { explained } from './errors.ts';
import { addFunctions } from './functions.ts';

export interface PlanStep {
  depth: number;
  text: string;
}

export interface Outcome {
  /** The rows that were read, or for a statement that writes, changed. */
  rows: number;
  ms: number;
  /** Whether the reader stopped before the last row. */
  isCut?: boolean;
  error?: string;
}

/** Whoever shows the statements of a run. */
export interface Observer {
  /** Called before a statement runs. Returns what to call when it has ended. */
  started(statement: Statement, connection: Connection): (outcome: Outcome) => void;
  /** Does work that is no part of any query, such as loading a table. */
  unbilled<T>(work: () => T): T;
}

/** Rows are fetched a batch at a time, since reading the clock for each would slow them down. */
const LARGEST_BATCH = 256;

/** One open database. It opens on first use. */
export class Connection {
  readonly name: string;
  readonly observer: Observer;
  readonly #open: () => Database;
  #database: Database | undefined;
  /** For each statement that is being read: fetches the rest of its rows. */
  readonly #readers = new Set<() => void>();

  constructor(name: string, open: () => Database, observer: Observer) {
    this.name = name;
    this.#open = open;
    this.observer = observer;
  }

  /** For work that is not shown as a statement. */
  get database(): Database {
    return (this.#database ??= this.observer.unbilled(() => addFunctions(this.#open())));
  }

  /** Runs a statement as its rows are asked for. */
  *read(statement: Statement, onColumns?: (names: string[]) => void): Generator<SqlValue[]> {
    const { database } = this;
    const end = this.observer.started(statement, this);
    const outcome: Outcome = { rows: 0, ms: 0 };
    let prepared: Prepared | undefined;
    let batch: SqlValue[][] = [];
    let isDone = false;

    const fetch = (count: number): void => {
      const began = performance.now();
      try {
        prepared ??= this.#prepare(statement);
        for (let left = count; left > 0 && !isDone; left--) {
          if (prepared.step()) batch.push(prepared.get());
          else isDone = true;
        }
      } finally {
        outcome.ms += performance.now() - began;
      }
    };
    const fetchRest = (): void => fetch(Infinity);

    this.#readers.add(fetchRest);
    try {
      for (let size = 2; !isDone || batch.length > 0; size = Math.min(size * 4, LARGEST_BATCH)) {
        fetch(size);
        if (size === 2) onColumns?.((prepared as Prepared).getColumnNames());
        const rows = batch;
        batch = [];
        for (const row of rows) {
          outcome.rows++;
          outcome.isCut = !isDone || batch.length > 0 || row !== rows.at(-1);
          yield row;
        }
      }
      outcome.isCut = false;
      if (/^\s*(insert|update|delete|replace)\b/i.test(statement.sql))
        outcome.rows = database.getRowsModified();
    } catch (thrown) {
      const error = explained(thrown);
      outcome.error = error.message;
      throw error;
    } finally {
      this.#readers.delete(fetchRest);
      prepared?.free();
      end(outcome);
    }
  }

  /** Runs a statement to its end. */
  run(sql: string, parameters: Statement['parameters'] = {}): SqlValue[][] {
    return [...this.read({ sql, parameters })];
  }

  /** To be called before a write, which a loop over a query must not meet again further on. */
  finishReading(): void {
    for (const fetchRest of this.#readers) fetchRest();
  }

  /** How SQLite means to find the rows. Empty for a statement that has no plan, or has an error. */
  plan({ sql, parameters }: Statement): PlanStep[] {
    const depths = new Map<SqlValue, number>();
    let prepared: Prepared | undefined;
    try {
      prepared = this.#prepare({ sql: `EXPLAIN QUERY PLAN ${sql}`, parameters });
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

  #prepare({ sql, parameters }: Statement): Prepared {
    return this.database.prepare(sql, parameters);
  }
}
