// The columns that a query's elements need, and how to make an element from a row.
import { keyValuePair, nullKey } from '../../../../engine/host.ts';
import { from, Grouping } from '../../../../engine/index.ts';
import { columnDecoder } from '../columns/conversions.ts';
import { Untranslatable } from '../errors.ts';
import { objectReader, type RowReader } from '../row-reader.ts';
import { freeName } from '../print/text.ts';
import * as sql from '../query/build.ts';
import type { ResultColumn, Sql } from '../query/tree.ts';
import { missingValue, type SqlValue } from '../values.ts';
import { withoutConversion } from './columns.ts';
import { scalarOf } from './convert.ts';
import { columnName, ownName } from './shapes.ts';
import { aggregateOver } from './aggregation.ts';
import { queryOf, type RecordTerm, type Sequence, type Term } from './term.ts';

export interface Projection {
  columns: ResultColumn[];
  read: RowReader;
}

/** With `readsStored`, a column is converted after it is fetched, which is quicker than in SQL. */
export function project(element: Term, readsStored = false): Projection {
  const columns: ResultColumn[] = [];
  const add: AddColumn = (converted, name) => {
    const value = readsStored ? withoutConversion(converted) : converted;
    const wanted = name || (value.kind === 'column' || columns.length > 0 ? ownName(value) : '');
    const taken = columns.map(column => column.name);
    return columns.push({ name: wanted && freeName(wanted, taken), sql: value }) - 1;
  };
  return { columns, read: readerOf(element, '', add) };
}

/** Adds a column, and gives its index in the row. */
type AddColumn = (value: Sql, name: string) => number;

const decoderOf = (value: Sql): ((cell: SqlValue) => unknown) =>
  columnDecoder(withoutConversion(value));

function readerOf(term: Term, name: string, add: AddColumn): RowReader {
  switch (term.kind) {
    case 'constant': {
      const query = queryOf(term);
      return query ? readerOf(query, name, add) : () => term.value;
    }
    case 'scalar': {
      const value = scalarOf(term);
      const [at, decode] = [add(value, name), decoderOf(value)];
      return row => decode(row[at]);
    }
    case 'record':
      return recordReader(term, add);
    case 'optional': {
      const missing = missingValue(term.nulls);
      if (term.only) {
        const readAll = listReader(term.only, name, add);
        return row => readAll(row)[0] ?? missing;
      }
      const read = readerOf(term.value, name, add);
      const at = add(term.isPresent, 'found');
      return row => (row[at] ? read(row) : missing);
    }
    case 'sequence': {
      const readKey = term.key && readerOf(term.key, 'key', add);
      const readAll = listReader(term, name || 'elements', add);
      if (readKey) return row => new Grouping(readKey(row), readAll(row));
      return term.isArray ? readAll : row => from(readAll(row));
    }
    case 'deferred': {
      const readers = term.operands.map(operand => readerOf(operand, '', add));
      return row => term.compute(readers.map(read => () => read(row)));
    }
    case 'lambda':
      throw new Untranslatable('a row cannot hold a function');
  }
}

/** `countBy` refuses a null key in memory, so it does here. */
function pairOf(key: unknown, value: unknown): unknown {
  if (key == null) throw nullKey();
  return keyValuePair(key, value);
}

function recordReader(record: RecordTerm, add: AddColumn): RowReader {
  const { form, fields, table, storedKey = [] } = record;
  if (table?.track) {
    const track = table.track.bind(table);
    const [start] = Array.from(fields, ([name, field]) => add(scalarOf(field), name));
    for (const part of storedKey) add(scalarOf(part), 'key');
    const width = fields.size + storedKey.length;
    return row => track(row.length === width ? row : row.slice(start, start + width));
  }

  const readers = Array.from(fields, ([key, field]) =>
    readerOf(field, columnName(record, key), add),
  );
  if (form === 'pair') return row => pairOf(readers[0](row), readers[1](row));
  if (form === 'tuple') return row => readers.map(read => read(row));
  return objectReader([...fields.keys()], readers);
}

const fromHex = (hex: string): Uint8Array =>
  Uint8Array.from(hex.match(/../g) ?? [], pair => parseInt(pair, 16));

/** JSON has no bytes. */
const forJson = (value: Sql): Sql =>
  value.type === 'blob'
    ? sql.when(sql.isNull(value), sql.nullValue, sql.call('hex', 'string', value))
    : value;

/** A nested sequence is returned as a JSON array in one column, so that a query stays one statement. */
function listReader(source: Sequence, name: string, add: AddColumn): RowReader<unknown[]> {
  let inner!: Projection;
  const json = aggregateOver(source, {
    over({ element, orderBy }) {
      inner = project(element);
      const values = inner.columns.map(column => forJson(column.sql));
      const item = values.length === 1 ? values[0] : sql.call('json_array', 'string', ...values);
      return { ...sql.aggregate('json_group_array', 'string', item), orderBy };
    },
  });
  const { columns, read } = inner;
  const at = add(json, name);
  const blobs = columns.flatMap((column, index) => (column.sql.type === 'blob' ? [index] : []));

  return row => {
    // An array inside another has been parsed along with it, unless it passed through a table.
    const items: unknown[] = typeof row[at] === 'string' ? JSON.parse(row[at]) : row[at];
    return items.map(item => {
      const values = (columns.length === 1 ? [item] : item) as SqlValue[];
      for (const index of blobs)
        if (values[index] !== null) values[index] = fromHex(values[index] as string);
      return read(values);
    });
  };
}
