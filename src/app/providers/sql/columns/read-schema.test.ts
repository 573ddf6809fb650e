import { expect, test } from 'vitest';
import { createLab, sqlite } from '../testing/lab.ts';
import { readSchema } from './read-schema.ts';

const setup = `
  CREATE TABLE "order items" (
    id INTEGER PRIMARY KEY AUTOINCREMENT, label NVARCHAR(9) NOT NULL, price NUMERIC, paid BOOLEAN,
    at DATETIME, epoch DATETIME, photo BLOB, loose, halves INT
  );
  INSERT INTO "order items" VALUES
    (1, 'a', 2, 1, '2020-01-02 03:04:05', 1577934245, x'01', 1, 1.5),
    (2, 'b', 2.5, 0, '2020-01-03', NULL, NULL, 'x', 2);
  CREATE TABLE pairs (b TEXT, a REAL, PRIMARY KEY (a, b)) WITHOUT ROWID;
  CREATE VIEW totals AS SELECT count(*) AS n FROM "order items";
  CREATE VIEW broken AS SELECT * FROM gone;`;

test('types come from the declarations, unless the values say otherwise', () => {
  const { tables, unreadable } = readSchema(new sqlite.Database().run(setup));
  expect(
    tables.map(({ name, key, isView, columns }) => [
      name,
      key,
      isView,
      columns.map(({ type, nulls }) => type + (nulls ? '?' : '')).join(' '),
    ]),
  ).toEqual([
    [
      'order items',
      ['id'],
      false,
      'integer string number? boolean? date? number? blob? unknown? number?',
    ],
    ['pairs', ['a', 'b'], false, 'string number'],
    ['totals', [], true, 'number?'],
  ]);
  expect(unreadable).toEqual([{ name: 'broken', reason: 'no such table: main.gone' }]);
});

/** How the column `x` is read, after each of `values` has been inserted. */
function readingOf(declaration: string, values: string[], more = '') {
  const inserts = values.map(value => `INSERT INTO t (x) VALUES (${value});`).join('');
  const database = new sqlite.Database().run(
    `CREATE TABLE t (x ${declaration}); ${inserts} ${more}`,
  );
  const { format, doubt } = readSchema(database).readings.at(-1)!;
  return doubt ? `${format}, ${doubt}` : format;
}

const time = `'2024-01-05 10:00:00'`;
const utc = 'date-utc, filled-in-utc';

test.each<[string, string[], string]>([
  [
    'TEXT',
    [`'9.5'`, `'-120.0'`, `'0.3333333333333333333333333333'`, 'NULL'],
    'decimal-point, decimal-text',
  ],
  ['TEXT', [`'9.50'`, `'10.25'`, `''`], 'decimal-point, decimal-text'],
  ['TEXT', [`'1.1'`, `'1.10'`], 'text, maybe-numbers'],
  ['TEXT', [`'10'`, `'9.5'`], 'text, maybe-numbers'],
  ['TEXT', [`'01067'`, `'20095'`], 'text'],
  ['TEXT', [`'1.5'`, `'Ada'`], 'text'],
  ['TEXT PRIMARY KEY', [`'1.1'`], 'text'],
  ['TEXT REFERENCES sections', [`'1.1'`], 'text'],
  ['TEXT', [time, `'2024-01-05'`, `'2024-01-05 10:00:00.1234567+01:00'`], 'date'],
  ['DATE', [`'2024-01-05'`, `'2024-02-30'`], 'text, maybe-dates'],
  ['DATE', [`'2024-01-05'`, `''`], 'date'],
  ['DATETIME DEFAULT CURRENT_TIMESTAMP', [time], utc],
  ['TEXT DEFAULT CURRENT_TIMESTAMP', [], utc],
  [`TEXT DEFAULT (datetime('now'))`, [time], utc],
  [`TEXT DEFAULT (strftime('%Y-%m-%d %H:%M:%f', 'now'))`, [time], utc],
  [`TEXT DEFAULT (datetime('now', 'localtime'))`, [time], 'date'],
  [`INT DEFAULT (strftime('%s', 'now'))`, [], 'decimal-point'],
  ['DATE DEFAULT CURRENT_DATE', [], 'date'],
  ['DATE DEFAULT CURRENT_TIMESTAMP', [`'2024-01-05'`], 'date'],
  ['INT', ['9007199254740993'], 'decimal-point, large-integers'],
])('%s with %j is read as %s', (declaration, values, reading) => {
  expect(readingOf(declaration, values)).toBe(reading);
});

test('a column is in UTC if a trigger stamps it, and so is that column in a view', () => {
  const trigger =
    'CREATE TRIGGER stamp AFTER INSERT ON t BEGIN UPDATE t SET "x" = CURRENT_TIMESTAMP; END';
  expect(readingOf('TEXT', [time], trigger)).toBe(utc);
  const view = 'CREATE VIEW a AS SELECT x FROM "t"';
  expect(readingOf('TEXT DEFAULT CURRENT_TIMESTAMP', [time], view)).toBe(utc);
  expect(readingOf('TEXT', [time], view)).toBe('date');
});

test('the last value of a long column counts as much as the first', () => {
  const { tables } = readSchema(
    new sqlite.Database().run(`CREATE TABLE t (n INT, flag BOOLEAN, at DATE, late TEXT, odd INT);
      WITH c (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM c WHERE i < 3000)
      INSERT INTO t SELECT i, 1, '2024-01-01', NULL, i FROM c;
      INSERT INTO t VALUES (0.5, 2, 'soon', '9.5', 'n/a');
      CREATE VIEW v AS SELECT * FROM t;`),
  );
  for (const { columns } of tables) {
    expect(columns.map(({ type }) => type).join(' ')).toBe('number number string number unknown');
  }
});

test('a view without end, and a collation that this SQLite lacks, do not stop the reading', () => {
  const database = new sqlite.Database().run(`
    CREATE VIEW naturals AS WITH c (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM c) SELECT i FROM c;
    CREATE TABLE t (s TEXT COLLATE NOCASE); INSERT INTO t VALUES ('a');
    PRAGMA writable_schema = ON; UPDATE sqlite_schema SET sql = replace(sql, 'NOCASE', 'LOCALIZED')`);
  const { tables } = readSchema(new sqlite.Database(database.export()));
  expect(tables.map(({ columns }) => columns[0].type)).toEqual(['number', 'string']);
});

test('a database with an index on lower() still opens', () => {
  const { run } = createLab(
    `CREATE TABLE t (s TEXT); CREATE INDEX i ON t (lower(s)); INSERT INTO t VALUES ('A')`,
  );
  run('db.executeCommand`INSERT INTO t VALUES (${"B"})`');
  expect(run('db.t.count(x => x.s.toLowerCase() === "b")')).toBe(1);
});
