import { invalidOperation } from '../../../../engine/host.ts';
import { columnDecoder, storedKeyColumns } from '../columns/conversions.ts';
import { objectReader, type RowReader } from '../row-reader.ts';
import type { TableReference } from '../query/tree.ts';
import type { TableSchema } from '../../../data/files/table-schema.ts';
import type { SqlValue } from '../values.ts';
import { type Entry, IdentityMap, type Row } from './identity-map.ts';

export interface TableHost {
  sibling(name: string): TableReference;
  /** Gives a new row the lists that it has in other tables. */
  addLists(table: TrackedTable, row: Row): void;
}

function isSameValue(a: unknown, b: unknown): boolean {
  if (a instanceof Date && b instanceof Date) return Object.is(+a, +b);
  if (a instanceof Uint8Array && b instanceof Uint8Array) {
    return a.length === b.length && a.every((byte, at) => byte === b[at]);
  }
  return a === b || (a == null && b == null);
}

const isExact = (key: SqlValue): boolean =>
  typeof key === 'number' ? Math.abs(key) <= Number.MAX_SAFE_INTEGER : key !== null;

/** A table of a database. It hands out one object for each row, and so can tell what was edited. */
export class TrackedTable implements TableReference {
  readonly schema: TableSchema;
  readonly inserts = new Set<Row>();
  readonly deletes = new Set<Entry>();
  /** Where the key stands among the values of a row. */
  readonly keyIndexes: number[];
  /** The columns whose stored values follow those of the row, as its `storedKey`. */
  readonly #storedKeyIndexes: number[];
  readonly #host: TableHost;
  readonly #names: string[];
  readonly #decoders: ((value: SqlValue) => unknown)[];
  #read: RowReader<Row> | undefined;
  /** By key. A row without one is its own key. */
  readonly #entries = new IdentityMap();
  /** The key of each row, where its converted values do not tell it. */
  readonly #storedKeys = new WeakMap<Row, unknown>();

  constructor(schema: TableSchema, host: TableHost) {
    this.schema = schema;
    this.#host = host;
    this.#names = schema.columns.map(({ name }) => name);
    this.#decoders = schema.columns.map(column =>
      // Bytes can be edited in place, so the row gets a copy.
      column.type === 'blob'
        ? value => (value instanceof Uint8Array ? value.slice() : value)
        : columnDecoder(column),
    );
    this.#storedKeyIndexes = storedKeyColumns(schema).map(column => schema.columns.indexOf(column));
    this.keyIndexes = schema.key.map((name, at) =>
      this.#storedKeyIndexes.length > 0 ? this.#names.length + at : this.#names.indexOf(name),
    );
  }

  sibling(name: string): TableReference {
    return this.#host.sibling(name);
  }

  /** A row that is read again takes the database's values, except where it has been edited. */
  track(values: SqlValue[]): Row {
    const key = this.keyOf(values);
    const known = key === undefined ? undefined : this.#entries.get(key);
    if (!known) return this.#register(this.#newRow(values), values, key);
    for (let at = 0; at < this.#names.length; at++) {
      if (values[at] !== known.values[at] && !this.#isEdited(known, at)) {
        known.row[this.#names[at]] = this.#decoders[at](values[at]);
      }
    }
    known.values = values;
    return known.row;
  }

  /** Notes that the database now holds this value, which the row then shows. */
  accept(entry: Entry, at: number, value: SqlValue): void {
    entry.values[at] = structuredClone(value);
    if (this.#isEdited(entry, at)) entry.row[this.#names[at]] = this.#decoders[at](value);
  }

  /** Makes `row` the object for these stored values. */
  adopt(row: Row, stored: SqlValue[]): void {
    const values = [...stored, ...this.#storedKeyIndexes.map(at => stored[at])];
    this.#register(Object.assign(row, this.#newRow(values)), values, this.keyOf(values));
  }

  forget({ row, values }: Entry): void {
    this.#entries.delete(this.keyOf(values) ?? row);
  }

  /** Undefined if the values do not identify a row, as with an integer beyond 2⁵³, which is rounded. */
  keyOf(values: SqlValue[]): unknown {
    const { keyIndexes } = this;
    if (keyIndexes.length === 1) {
      const value = values[keyIndexes[0]];
      if (typeof value !== 'object') return isExact(value) ? value : undefined;
    }
    const parts = keyIndexes.map(at => values[at]);
    return parts.length > 0 && parts.every(isExact) ? JSON.stringify(parts) : undefined;
  }

  /** The rows that differ from the database, each with the indexes of its edited columns. */
  *edits(): Generator<[Entry, number[]]> {
    const places = [...this.#names.keys()];
    for (const entry of this.#entries.values()) {
      const edited = places.filter(at => this.#isEdited(entry, at));
      if (edited.length > 0 && !this.deletes.has(entry)) yield [entry, edited];
    }
  }

  insert(row: Row): void {
    const entry = this.#entryOf(row);
    if (!entry) this.inserts.add(row);
    else if (!this.deletes.delete(entry)) {
      throw invalidOperation(
        'Cannot add an entity that already exists.',
        'To change a row, edit it and call submitChanges(). To copy it, insert a new object without its key.',
      );
    }
  }

  delete(row: Row): void {
    if (this.inserts.delete(row)) return;
    const entry =
      this.#entryOf(row) ?? [...this.#entries.values()].find(other => other.row === row);
    if (!entry) {
      throw invalidOperation(
        'Cannot remove an entity that has not been attached.',
        'Pass a whole row that a query on this table gave you, as from single(x => x.id === 1).',
      );
    }
    this.deletes.add(entry);
  }

  #newRow(values: SqlValue[]): Row {
    this.#read ??= this.#compileReader();
    return this.#read(values);
  }

  #compileReader(): RowReader<Row> {
    const readers = this.#decoders.map(
      (decode, at): RowReader =>
        row =>
          decode(row[at]),
    );
    return objectReader(this.#names, readers);
  }

  #register(row: Row, values: SqlValue[], key: unknown): Row {
    if (this.schema.lists) this.#host.addLists(this, row);
    if (this.#storedKeyIndexes.length > 0) this.#storedKeys.set(row, key);
    this.#entries.set(key ?? row, row, values);
    return row;
  }

  #entryOf(row: Row): Entry | undefined {
    const values = this.#names.map(name => (row[name] ?? null) as SqlValue);
    const key = this.#storedKeyIndexes.length > 0 ? this.#storedKeys.get(row) : this.keyOf(values);
    const entry = this.#entries.get(key) ?? this.#entries.get(row);
    return entry?.row === row ? entry : undefined;
  }

  #isEdited({ row, values }: Entry, at: number): boolean {
    return !isSameValue(row[this.#names[at]], this.#decoders[at](values[at]));
  }
}
