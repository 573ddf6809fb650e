import { describe, expect, test, vi } from 'vitest';
import { capture, defaultLimits } from '../../../../dump/snapshot/index.ts';
import { startSqlite } from '../../../sandbox/packs/sql/start-sqlite.ts';
import { sqlData } from '../../../sandbox/packs/sql/testing/sql-pack.ts';
import { mergeChoices } from '../../choices.ts';
import { migrateFile, type Version1File } from '../../migrations/version-1.ts';
import { caseIds, checkCase, readFixture, runWithFiles } from '../../testing/cases.ts';
import { read } from '../../testing/read.ts';
import { setTimeZone, timeZones } from '../../testing/time-zones.ts';
import { firstRows } from './read-sqlite.ts';

vi.mock('../../sqlite-wasm.ts', () => ({ sqliteWasm: async () => sqlData.wasm }));

const sqlite = await startSqlite(sqlData.wasm);
const databaseOf = (sql: string) => new sqlite.Database().run(sql).export();

describe.each(timeZones)('in %s', zone => {
  test.each(caseIds('sqlite'))('%s', id => checkCase(id, zone));

  test('a day joins the same day from CSV, and db keeps the instants of the collections', async () => {
    setTimeZone(zone);
    const days = { ...(await read('day,n\n2024-01-31,1\n2024-03-01,2')), name: 'days' };
    const code = `[
      files.invoices.invoice.join(files.days.asQueryable(), i => i.day, d => d.day, i => i.id).order(),
      files.days.join(files.invoices.invoice, d => d.day, i => i.day, (d, i) => i.id),
      db.orders.take(200).select(o => [o.date, o.date.getDate(), o.date.getHours()]).asEnumerable()
        .sequenceEqual(orders.take(200).select(o => [o.date, o.date.getDate(), o.date.getHours()])),
    ]`;
    expect(await runWithFiles(code, [await readFixture('invoices.sqlite'), days])).toEqual([
      { dump: [[2, 4], [2, 4], true] },
    ]);
  });
});

test('decimals, days and dates have their own types', async () => {
  const kindsIn = async (fileName: string) =>
    (await readFixture(fileName)).parts[0].fields.map(({ type }) => type.kind);
  expect(await kindsIn('efcore.sqlite')).toEqual(['integer', 'decimal', 'date']);
  expect(await kindsIn('invoices.sqlite')).toEqual(['integer', 'day', 'integer']);
});

test('a note names the columns in doubt, and offers the other reading of each', async () => {
  const bytes = databaseOf(`CREATE TABLE t (a TEXT, b TEXT, n INT NOT NULL);
    INSERT INTO t VALUES ('1.1', '9.5', 1), ('1.2', '10.0', 'n/a'), ('1.3', NULL, '?')`);
  const detected = await read(bytes, 'a.db');
  expect(detected.notes).toEqual([
    '“a”, “b” in “t”: Decimals that are stored as text are read as numbers.',
    '“n” in “t”: Some values are numbers and some are text, which sorts after all numbers.',
  ]);

  const choices = detected.alternatives
    .filter(({ label }) => ['Read a as text', 'Read n as numbers'].includes(label))
    .map(alternative => alternative.choices)
    .reduce(mergeChoices);
  const chosen = await read(bytes, 'a.db', choices);
  expect(chosen.spelledType).toContain('a: string | null; b: number | null; n: number | null');
  expect(chosen.notes).toEqual([
    '“n” in “t”: “n/a” does not fit the chosen type, and is read as null, like 1 other value.',
    '“b” in “t”: Decimals that are stored as text are read as numbers.',
  ]);
});

test('a preview tells that a table or a view has more rows than it shows', async () => {
  const bytes =
    databaseOf(`CREATE TABLE long (n INT); INSERT INTO long VALUES (1), (2), (3), (4), (5);
    CREATE TABLE short (n INT); INSERT INTO short VALUES (1), (2);
    CREATE VIEW view AS SELECT * FROM long`);
  const tables = await firstRows(bytes, (await read(bytes, 'a.db')).tables!, 2);
  const options = { limits: { ...defaultLimits, rows: 2 }, locate: () => [], onPatch() {} };
  const [long, short, view] = Object.values(tables).map(
    rows => capture(rows, options).snapshot.root,
  );
  expect(long).toMatchObject({ items: { length: 2 }, end: { kind: 'cut', total: 5 } });
  expect(short).not.toHaveProperty('end');
  expect(view).toHaveProperty('end', { kind: 'cut', cut: 'rows' });
});

test('a file that version 1 stored keeps its dates in UTC until it is read again', async () => {
  setTimeZone('America/New_York');
  const file = await readFixture('invoices.sqlite');
  const columns = [
    { name: 'id', type: 'integer', nulls: 0 },
    { name: 'day', type: 'dateText', nulls: 0 },
    { name: 'amount', type: 'integer', nulls: 0 },
  ];
  const { tables } = migrateFile({
    ...file,
    type: 'DataContext & { invoice: Table<{ id: number; day: Date; amount: number }> }',
    parts: [],
    tables: [{ name: 'invoice', columns, key: ['id'], isView: false }],
  } as unknown as Version1File);
  const code = `const { day } = files.invoices.invoice.single(i => i.day <= new Date('2024-01-01'));
    day.toISOString()`;
  expect(await runWithFiles(code, [{ ...file, tables }])).toEqual([
    { dump: '2024-01-01T00:00:00.000Z' },
  ]);
});
