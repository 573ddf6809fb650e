import { expect, test } from 'vitest';
import { picture, traceSnippet } from '../../../panels/trace/testing/trace-snippet.ts';
import { stageText } from '../../../panels/trace/wording.ts';
import { runSnippet } from '../../../testing/run-snippet.ts';
import { sqlData } from '../sql/testing/sql-pack.ts';

test("the database's part of a query is one stage", async () => {
  const source = `
    const least = 30;
    const older = db.employees.where(e => e.age > least).select(e => e.name);
    older.dump();
    older.asEnumerable().where(name => name.length > 3).toArray().dump();
    db.employees.where(e => db.departments.any(d => d.id === e.departmentId)).count().dump();
    [1, 2].join(db.departments, id => id, d => d.id, (id, d) => d.name).dump();
    (from n in [{ a: 1 }, { a: 2 }].asQueryable() where n.a > 1 select n.a).toList().dump();`;
  const packs = { sql: sqlData };
  const [on, off] = await Promise.all([traceSnippet(source, packs), runSnippet(source, { packs })]);
  const sqlReports = ({ reports }: typeof off) => reports.filter(({ kind }) => kind === 'sql');

  expect(off.failed).toBe(false);
  expect(on.shown).toEqual(off.shown);
  expect(JSON.stringify(sqlReports(on)).match(/SELECT/g)).toEqual(
    JSON.stringify(sqlReports(off)).match(/SELECT/g),
  );
  const older = 'database: db.employees.where(e => e.age > least).select(e => e.name)';
  expect(
    on.entries.map(({ stages }) =>
      stages.map(stage => (stage.provider ? `database: ${stageText(stage, source)}` : stage.name)),
    ),
  ).toEqual([
    [older],
    [older, 'where', 'toArray'],
    ['database: db.employees.where(e => db.departments.any(d => d.id === e.departmentId)).count()'],
    ['', 'database: db.departments', 'join'],
    ['database: from n in [{ a: 1 }, { a: 2 }].asQueryable() where n.a > 1 select n.a', 'toList'],
  ]);
  expect(on.entries[1].repeat).toEqual({ stage: 0, ordinal: 2, total: 2 });
  expect(picture(on.timelines[4])).toEqual(['2', '2']);
});
