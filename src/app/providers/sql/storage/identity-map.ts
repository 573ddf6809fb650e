import type { SqlValue } from '../values.ts';

export type Row = Record<string, unknown>;

/** A row that has been handed out, and what the database last held for it. */
export interface Entry {
  row: Row;
  values: SqlValue[];
}

/** Rows are buffered in blocks, since one array that keeps growing is copied again and again. */
const rowsInBlock = 256;

/**
 * The rows of one table, by key. A scan gives rising ids, which cannot be in the map yet. So those
 * rows are only appended to a buffer, and are indexed at the first look-up.
 */
export class IdentityMap {
  readonly #entries = new Map<unknown, Entry>();
  #highestId = -Infinity;
  /** For each buffered row: its object, its id and its values, end to end. */
  #blocks: unknown[][] = [];
  #block: unknown[] = [];
  #used = 0;

  get(key: unknown): Entry | undefined {
    return this.#isNew(key) ? undefined : this.#index().get(key);
  }

  set(key: unknown, row: Row, values: SqlValue[]): void {
    if (!this.#isNew(key)) return void this.#index().set(key, { row, values });
    this.#highestId = key;
    if (this.#used === this.#block.length) {
      this.#blocks.push((this.#block = new Array((values.length + 2) * rowsInBlock)));
      this.#used = 0;
    }
    const block = this.#block;
    let at = this.#used;
    block[at++] = row;
    block[at++] = key;
    for (let column = 0; column < values.length; column++) block[at++] = values[column];
    this.#used = at;
  }

  delete(key: unknown): void {
    this.#index().delete(key);
  }

  values(): Iterable<Entry> {
    return this.#index().values();
  }

  #isNew(key: unknown): key is number {
    return typeof key === 'number' && key > this.#highestId;
  }

  #index(): Map<unknown, Entry> {
    if (this.#blocks.length === 0) return this.#entries;
    for (const block of this.#blocks) {
      const width = block.length / rowsInBlock;
      for (let at = 0; block[at]; at += width) {
        const [row, key, ...values] = block.slice(at, at + width);
        this.#entries.set(key, { row, values } as Entry);
      }
    }
    [this.#blocks, this.#block, this.#used] = [[], [], 0];
    return this.#entries;
  }
}
