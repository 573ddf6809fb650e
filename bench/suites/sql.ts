// LINQ to SQL, beside the same SQL written by hand and read into the same objects.
import { deepStrictEqual } from 'node:assert';
import initSqlJs, { type Database, type SqlValue } from 'sql.js';
import { evaluateWithClosures } from '../../src/app/languages/typescript/testing/evaluate-with-closures.ts';
import { DataContext } from '../../src/app/providers/sql/data-context.ts';
import { Provider } from '../../src/app/providers/sql/provider.ts';
import { readSchema } from '../../src/app/providers/sql/columns/read-schema.ts';
import type { Queryable, Table } from '../../src/app/providers/sql/types.ts';
import { formatCount, formatMs, formatRatio, printTable } from '../table.ts';
import { median, time } from '../timing.ts';

const runs = 15;

const setup = `
  CREATE TABLE stores (id INTEGER PRIMARY KEY, name TEXT NOT NULL);
  CREATE TABLE sales (
    id INTEGER PRIMARY KEY, storeId INTEGER NOT NULL, product TEXT NOT NULL, amount REAL NOT NULL
  );
  WITH RECURSIVE n (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n WHERE i < 100000)
  INSERT INTO sales SELECT i, i * 31 % 500 + 1, 'Product ' || (i * 17 % 200), i * 7919 % 1000 / 4.0 FROM n;
  INSERT INTO stores SELECT DISTINCT storeId, 'Store ' || storeId FROM sales;`;

interface Shop {
  stores: Table<{ id: number; name: string }>;
  sales: Table<{ id: number; storeId: number; product: string; amount: number }>;
}

interface Workload {
  name: string;
  query(db: Shop): Queryable<unknown>;
  sql: string;
  toObject(row: SqlValue[]): unknown;
}

const allWorkloads: Workload[] = [
  {
    name: 'Filter, to tracked rows',
    query: db => db.sales.where(s => s.amount > 200),
    sql: 'SELECT id, storeId, product, amount FROM sales WHERE amount > 200',
    toObject: row => ({ id: row[0], storeId: row[1], product: row[2], amount: row[3] }),
  },
  {
    name: 'Join',
    query: db =>
      db.sales.join(
        db.stores,
        s => s.storeId,
        t => t.id,
        (s, t) => ({ store: t.name, amount: s.amount }),
      ),
    sql: 'SELECT t.name, s.amount FROM sales s JOIN stores t ON s.storeId = t.id',
    toObject: row => ({ store: row[0], amount: row[1] }),
  },
  {
    name: 'Grouping',
    query: db =>
      db.sales
        .groupBy(s => s.product)
        .select(g => ({ product: g.key, count: g.count(), total: g.sum(s => s.amount) })),
    sql: 'SELECT product, count(*), sum(amount) FROM sales GROUP BY product',
    toObject: row => ({ product: row[0], count: row[1], total: row[2] }),
  },
];

function byHand(database: Database, { sql, toObject }: Workload): unknown[] {
  const statement = database.prepare(sql);
  const rows = [];
  while (statement.step()) rows.push(toObject(statement.get()));
  statement.free();
  return rows;
}

export default async function (): Promise<void> {
  const sqlite = await initSqlJs({ useOldExtensionFunctions: false });
  const database = new sqlite.Database().run(setup);
  const definition = { name: 'db', tables: readSchema(database).tables, open: () => database };
  // A new context each time, so that every row has to be tracked anew.
  const byLinq = (query: Workload['query']): unknown[] => {
    const provider = new Provider({ started: () => () => {}, untimed: work => work() });
    return query(new DataContext(provider, definition) as unknown as Shop).toArray();
  };

  const rows: string[][] = [];
  for (const workload of allWorkloads) {
    const query = evaluateWithClosures(String(workload.query));
    const expected = byHand(database, workload);
    deepStrictEqual(byLinq(query), expected);
    const [linq, hand]: number[][] = [[], []];
    for (let run = 0; run < runs; run++) {
      linq.push(await time(() => byLinq(query)));
      hand.push(await time(() => byHand(database, workload)));
    }
    const [ours, theirs] = [median(linq), median(hand)];
    rows.push([
      workload.name,
      formatCount(expected.length),
      formatMs(ours),
      formatMs(theirs),
      formatRatio(ours / theirs),
    ]);
  }
  printTable(['100,000 rows, median ms', 'Rows out', 'LINQ', 'By hand', 'Ratio'], rows);
  console.log('Target: at most 1.3×.');
}
