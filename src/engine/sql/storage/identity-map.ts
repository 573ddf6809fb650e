import type { SqlValue } from '../values.ts';

export type Row = Record<string, unknown>;

/** A row that has been handed out, and what the database last held for it. */
export interface Entry {
  row: Row;
  values: SqlValue[];
}

/**
 * The rows of one table, by key. A scan meets rising ids, each of which is certain to be new, so
 * those are only noted down until something is looked up.
 */
export class IdentityMap {
  readonly #entries = new Map<unknown, Entry>();
  #highestId = -Infinity;
  #notedIds: number[] = [];
  #notedRows: Row[] = [];
  /** The values of all noted rows, end to end. */
  #notedValues: SqlValue[] = [];

  get(key: unknown): Entry | undefined {
    return this.#isNew(key) ? undefined : this.#filed().get(key);
  }

  set(key: unknown, row: Row, values: SqlValue[]): void {
    if (!this.#isNew(key)) return void this.#filed().set(key, { row, values });
    this.#highestId = key;
    this.#notedIds.push(key);
    this.#notedRows.push(row);
    for (let at = 0; at < values.length; at++) this.#notedValues.push(values[at]);
  }

  delete(key: unknown): void {
    this.#filed().delete(key);
  }

  values(): Iterable<Entry> {
    return this.#filed().values();
  }

  #isNew(key: unknown): key is number {
    return typeof key === 'number' && key > this.#highestId;
  }

  #filed(): Map<unknown, Entry> {
    if (this.#notedIds.length === 0) return this.#entries;
    const width = this.#notedValues.length / this.#notedIds.length;
    this.#notedIds.forEach((id, at) => {
      const values = this.#notedValues.slice(at * width, (at + 1) * width);
      this.#entries.set(id, { row: this.#notedRows[at], values });
    });
    [this.#notedIds, this.#notedRows, this.#notedValues] = [[], [], []];
    return this.#entries;
  }
}
