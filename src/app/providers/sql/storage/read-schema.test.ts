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
      'integer string number? boolean? dateText? number? blob? unknown? number?',
    ],
    ['pairs', ['a', 'b'], false, 'string number'],
    ['totals', [], true, 'number?'],
  ]);
  expect(unreadable).toEqual([{ name: 'broken', reason: 'no such table: main.gone' }]);
});

test('dates compare as times however they are written, and are saved in SQLite’s own form', () => {
  const { run } = createLab(setup);
  const day = new Date('2020-01-03T00:00:00Z');
  const row = run('db["order items"].single(x => x.at >= day && [day].includes(x.at))', { day });
  expect(row).toMatchObject({ id: 2, paid: false, at: day });

  row.at.setUTCHours(5);
  run('db.submitChanges()');
  expect(run('db.executeQuery`SELECT at FROM "order items" WHERE id = 2`.single()')).toEqual({
    at: '2020-01-03 05:00:00',
  });
});

test('a database with an index on lower() still opens', () => {
  const { run } = createLab(
    `CREATE TABLE t (s TEXT); CREATE INDEX i ON t (lower(s)); INSERT INTO t VALUES ('A')`,
  );
  run('db.executeCommand`INSERT INTO t VALUES (${"B"})`');
  expect(run('db.t.count(x => x.s.toLowerCase() === "b")')).toBe(1);
});
