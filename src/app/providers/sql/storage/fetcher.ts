import type { Database, Statement as Prepared } from 'sql.js';
import type { Statement } from '../print/statement.ts';
import type { SqlValue } from '../values.ts';
import { toSqliteError } from './sqlite-errors.ts';

export interface Outcome {
  /** The rows that were read, or for a statement that writes, changed. */
  rows: number;
  ms: number;
  /** Whether the reader stopped before the last row. */
  isPartial?: boolean;
  error?: string;
}

const maxBatchSize = 256;

/** Fetches a statement's rows a batch at a time, since reading the clock for each would slow it. */
export class Fetcher {
  readonly #database: Database;
  readonly #statement: Statement;
  #prepared: Prepared | undefined;
  #batch: SqlValue[][] = [];
  #fetched = 0;
  #isDone = false;
  #ms = 0;
  #error: Error | undefined;

  constructor(database: Database, statement: Statement) {
    this.#database = database;
    this.#statement = statement;
  }

  columns(): string[] {
    this.fetch(0);
    return this.#prepared?.getColumnNames() ?? [];
  }

  /** Empty at the end. Batches start small, for a reader that wants only a few rows. */
  nextBatch(): SqlValue[][] {
    this.fetch(Math.min(2 + this.#fetched, maxBatchSize));
    const rows = this.#batch;
    if (rows.length === 0 && this.#error) throw this.#error;
    this.#batch = [];
    return rows;
  }

  /** An error waits until the rows before it have been read. */
  fetch(count: number): void {
    if (this.#isDone) return;
    const began = performance.now();
    const { sql, parameters } = this.#statement;
    try {
      const prepared = (this.#prepared ??= this.#database.prepare(sql, parameters));
      let left = count;
      for (; left > 0 && prepared.step(); left--, this.#fetched++) this.#batch.push(prepared.get());
      this.#isDone = left > 0;
    } catch (thrown) {
      this.#error = toSqliteError(thrown);
      this.#isDone = true;
    }
    this.#ms += performance.now() - began;
  }

  close(delivered: number): Outcome {
    this.#prepared?.free();
    const writes = /^\s*(insert|update|delete|replace)\b/i.test(this.#statement.sql);
    return {
      rows: writes ? this.#database.getRowsModified() : delivered,
      ms: this.#ms,
      isPartial: !this.#isDone || delivered < this.#fetched,
      error: this.#error?.message,
    };
  }
}
