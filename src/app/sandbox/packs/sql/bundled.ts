// The bundled data as a database.
import type { Database, SqlJsStatic } from 'sql.js';
import { quote } from '../../../providers/sql/print/text.ts';
import type { ColumnSchema, TableSchema } from '../../../data/files/table-schema.ts';
import { columnDefinition, fill } from '../../../providers/sql/storage/fill.ts';
import type { DatabaseDefinition } from '../../../providers/sql/storage/store.ts';
import { asNull, type SqlType } from '../../../providers/sql/values.ts';

type ColumnTypes = Record<string, SqlType | `${SqlType}?`>;
type Row = Record<string, unknown>;

function table(name: string, types: ColumnTypes, more: Partial<TableSchema> = {}): TableSchema {
  const columns = Object.entries(types).map(([column, type]): ColumnSchema => ({
    name: column,
    type: type.replace('?', '') as SqlType,
    nulls: type.endsWith('?') ? asNull : 0,
  }));
  return { name, columns, key: ['id'], ...more };
}

const [id, name] = ['integer', 'string'] as const;

export const bundledTables: TableSchema[] = [
  table('movies', { name, releaseYear: 'integer', rating: 'number' }, { key: ['name'] }),
  table('singers', { id, firstName: name, lastName: name, birthYear: 'integer' }),
  table(
    'concerts',
    { singerId: id, concertCount: 'integer', year: 'integer' },
    { key: ['singerId', 'year'] },
  ),
  table('bands', { name }, { key: [], valueColumn: 'name' }),
  table(
    'students',
    { id, name, age: 'integer', standardId: id },
    {
      lists: [
        {
          name: 'subjects',
          table: 'studentSubjects',
          foreignKey: 'studentId',
          valueColumn: 'subject',
        },
      ],
    },
  ),
  table('studentSubjects', { id, studentId: id, subject: 'string' }),
  table('standards', { id, name }),
  table('employees', {
    id,
    name,
    gender: 'string',
    age: 'integer',
    salary: 'number',
    departmentId: 'integer?',
  }),
  table('departments', { id, name }),
  table('customers', { id, name, city: 'string', country: 'string' }),
  table('products', { id, name, category: 'string', price: 'number', inStock: 'integer' }),
  table(
    'orders',
    { id, customerId: id, date: 'date', shippedDate: 'date?' },
    { lists: [{ name: 'lines', table: 'orderLines', foreignKey: 'orderId' }] },
  ),
  table('orderLines', { id, orderId: id, productId: id, quantity: 'integer', unitPrice: 'number' }),
];

/** A student's `standardId` is not here, because 0 stands for none. */
const foreignKeys: Record<string, string | undefined> = {
  singerId: 'singers',
  studentId: 'students',
  departmentId: 'departments',
  customerId: 'customers',
  orderId: 'orders',
  productId: 'products',
};

function creation({ name, columns, key }: TableSchema): string {
  const parts = columns.map(column => {
    const parent = foreignKeys[column.name];
    return columnDefinition(column) + (parent ? ` REFERENCES ${quote(parent)}` : '');
  });
  if (key.length > 0) parts.push(`PRIMARY KEY (${key.map(quote).join(', ')})`);
  return `CREATE TABLE ${quote(name)} (${parts.join(', ')});`;
}

/**
 * SQLite would scan an index to read a single column, and so give another order than the array has,
 * which confuses a beginner. "unordered" makes it use these indexes only for look-ups.
 */
const indexes = `
  CREATE INDEX "orders_customerId" ON "orders" ("customerId");
  CREATE INDEX "orderLines_orderId" ON "orderLines" ("orderId");
  ANALYZE sqlite_schema;
  INSERT INTO sqlite_stat1 VALUES
    ('movies', 'sqlite_autoindex_movies_1', '6 1 unordered'),
    ('concerts', 'sqlite_autoindex_concerts_1', '11 2 1 unordered'),
    ('orders', 'orders_customerId', '3000 30 unordered'),
    ('orderLines', 'orderLines_orderId', '7000 3 unordered');
  ANALYZE sqlite_schema;`;

/** A child table's rows come from the lists of its parent's. */
function rowsOf(schema: TableSchema, dataSet: (name: string) => unknown[]): Row[] {
  for (const parent of bundledTables) {
    const list = parent.lists?.find(({ table }) => table === schema.name);
    if (!list) continue;
    return (dataSet(parent.name) as Row[]).flatMap(row =>
      (row[list.name] as unknown[]).map(item => ({
        ...asRow(item, list.valueColumn),
        [list.foreignKey]: row.id,
      })),
    );
  }
  return dataSet(schema.name).map(item => asRow(item, schema.valueColumn));
}

const asRow = (item: unknown, valueColumn?: string): Row =>
  valueColumn ? { [valueColumn]: item } : (item as Row);

export function bundledDatabase(
  sqlite: SqlJsStatic,
  dataSet: (name: string) => unknown[],
): DatabaseDefinition {
  return {
    name: 'db',
    tables: bundledTables,
    open: () =>
      new sqlite.Database().run(`BEGIN; ${bundledTables.map(creation).join('')}${indexes} COMMIT`),
    fill(database: Database, schema: TableSchema) {
      const rows = rowsOf(schema, dataSet).map(row =>
        schema.columns.map(column => row[column.name]),
      );
      fill(database, schema, rows);
    },
  };
}
