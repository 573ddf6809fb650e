import { expect, test } from 'vitest';
import { sqlData } from '../../sandbox/packs/sql/testing/sql-pack.ts';
import { runSnippet } from '../../testing/run-snippet.ts';
import { highlightSql } from './highlight-sql.ts';
import { describeRows, listStatements } from './statements.ts';

async function statementsOf(source: string) {
  const { reports } = await runSnippet(source, { packs: { sql: sqlData } });
  return { ...listStatements(reports), reports };
}

test('lists statements in order, with their lines, values, rows and plans', async () => {
  const { series, repeats, changed } = await statementsOf(`
    const name = "O'Neil\\n";
    db.employees.where(e => e.name !== name).dump();
    db.orders.dump();
    db.departments.single(d => d.id === 3).name = 'Pay';
    db.submitChanges();
    try { db.executeQuery\`SELECT nonsense(\`; } catch {}`);

  expect(
    series.map(({ text, executions: [{ position, outcome }] }) => [
      text.sql.split(/\s/)[0],
      position?.line,
      describeRows(text.sql, outcome!),
    ]),
  ).toEqual([
    ['SELECT', 3, '6 rows'],
    ['SELECT', 4, '1,001 rows read, and the rest left'],
    ['SELECT', 5, '1 row'],
    ['BEGIN', 6, ''],
    ['UPDATE', 6, '1 row changed'],
    ['COMMIT', 6, ''],
    ['SELECT', 7, 'failed'],
  ]);
  expect(series[0].executions[0].parameters).toEqual([['@name', "'O''Neil\\n'"]]);
  expect(series[2].text.plan).toEqual([
    { depth: 0, text: 'SEARCH d USING INTEGER PRIMARY KEY (rowid=?)' },
  ]);
  expect(repeats).toEqual([]);
  expect(changed.map(({ database }) => database)).toEqual(['db']);
});

test('tells an N+1 from a query that is read again, and counts past the limit', async () => {
  const { repeats, count, unlisted, series, reports } = await statementsOf(`
    for (let n = 0; n < 5; n++) db.movies.count();
    for (const o of db.orders)
      o.lines.count();`);

  expect(repeats).toMatchObject([
    { number: 1, count: 5, isNPlusOne: false },
    { number: 7, count: 3000, isNPlusOne: true, position: { line: 4 } },
  ]);
  expect([count, unlisted]).toEqual([3006, 2006]);
  expect(series.map(({ executions }) => executions.length)).toEqual([5, 1, 994]);
  expect(reports.length).toBeLessThan(2200);
});

test('colours SQL without losing a character, and looks into no name or string', () => {
  const sql = `SELECT count(*), "from" FROM t1 WHERE a = 'or''x' OR b > @p0 + 1.5 -- and`;
  const pieces = highlightSql(sql);
  expect(pieces.map(({ text }) => text).join('')).toBe(sql);
  expect(pieces.flatMap(({ text, colour }) => (colour ? `${colour} ${text}` : []))).toEqual([
    'keyword SELECT',
    'function count',
    'quote "',
    'quote "',
    'keyword FROM',
    'keyword WHERE',
    "string 'or''x'",
    'keyword OR',
    'parameter @p0',
    'number 1.5',
    'comment -- and',
  ]);
});
