// The steps from which the operators build a SELECT.
import { storedKeyColumns } from '../columns/conversions.ts';
import * as sql from '../query/build.ts';
import { isPaged, isPlain, isSame } from '../query/inspect.ts';
import type { Ordering, Source, Sql, TableReference } from '../query/tree.ts';
import { convertedValue, storedValue } from './columns.ts';
import { mapScalars, ownName } from './shapes.ts';
import { type Rows, scalar, type Term } from './term.ts';

export function rowsOfTable(table: TableReference): Rows {
  const source: Source = { kind: 'table', table };
  const { columns, valueColumn } = table.schema;
  const fields = new Map(
    columns.map(column => [column.name, scalar(convertedValue(source, column))]),
  );
  const storedKey = storedKeyColumns(table.schema).map(column =>
    scalar(storedValue(source, column)),
  );
  const value = valueColumn === undefined ? undefined : fields.get(valueColumn);
  return {
    ...sql.selectFrom(source),
    element: value ?? { kind: 'record', form: 'object', fields, table, storedKey },
  };
}

export function derivedColumn(source: Source, definition: Sql, name = ownName(definition)): Sql {
  const { type, nulls } = definition;
  return { kind: 'column', source, name, definition, type, nulls };
}

/** Makes a subquery of the rows, for an operator that SQL would otherwise apply too early. */
export function nest({ element, levels, ...select }: Rows): Rows {
  const from: Source = {
    kind: 'derived',
    select: isPaged(select) ? select : { ...select, orderBy: [] },
  };
  return {
    ...sql.selectFrom(from),
    element: mapScalars(element, (value, name) => derivedColumn(from, value, name)),
    // A subquery's order means nothing to the query around it.
    orderBy: select.orderBy.map(order => ({ ...order, key: derivedColumn(from, order.key) })),
    levels,
  };
}

export const plain = (rows: Rows): Rows => (isPlain(rows) ? rows : nest(rows));
export const unpaged = (rows: Rows): Rows => (isPaged(rows) ? nest(rows) : rows);

export function filter(source: Rows, condition: (element: Term) => Sql): Rows {
  const rows = unpaged(source);
  const test = condition(rows.element);
  if (test === sql.trueValue) return rows;
  return rows.group
    ? { ...rows, having: [...rows.having, test] }
    : { ...rows, where: [...rows.where, test] };
}

export function map(source: Rows, selector: (element: Term) => Term): Rows {
  const rows = source.distinct ? nest(source) : source;
  return { ...rows, element: selector(rows.element) };
}

export function skip(rows: Rows, count: number): Rows {
  if (count > Number.MAX_SAFE_INTEGER) return take(rows, 0);
  const limit = rows.limit === undefined ? undefined : Math.max(0, rows.limit - count);
  return { ...rows, offset: rows.offset + count, limit };
}

export function take(rows: Rows, count: number, isLimitFixed = false): Rows {
  const isLower = count < (rows.limit ?? Number.MAX_SAFE_INTEGER);
  return isLower ? { ...rows, limit: count, isLimitFixed } : rows;
}

/** Leaves out the keys that can decide nothing. */
export function withoutRepeatedKeys(orderBy: Ordering[]): Ordering[] {
  return orderBy.filter(
    ({ key }, at) => !orderBy.slice(0, at).some(earlier => isSame(earlier.key, key)),
  );
}

/** Nests the rows, and gives each its position from 1 among those that share its `partition`. */
export function numbered(
  source: Rows,
  partition: (element: Term) => Sql[] = () => [],
): [Rows, Sql] {
  const rows = source.distinct ? nest(source) : unpaged(source);
  const { element, orderBy } = rows;
  const outer = nest(rows);
  const position: Sql = {
    kind: 'rowNumber',
    partitionBy: partition(element),
    orderBy,
    type: 'integer',
    nulls: 0,
  };
  return [outer, derivedColumn(outer.from, position, 'position')];
}
