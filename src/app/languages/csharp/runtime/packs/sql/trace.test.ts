import { expect, test } from 'vitest';
import { sqlData } from '../../../../../sandbox/packs/sql/testing/sql-pack.ts';
import { runProgram } from '../../../../../testing/run-program.ts';
import { compile } from '../../../compile.ts';
import { library } from '../../../testing/library.ts';
import { sandbox } from '../../../testing/run-in-sandbox.ts';

test('a traced query still runs in the database, as one statement', async () => {
  const compilation = compile(
    `db.Employees
      .Where(e => e.Age > db.Employees.Average(x => x.Age) && bands.Any(b => b.Length > 3))
      .AsEnumerable()
      .Select(e => e.Name)`,
    library,
    { trace: true },
  );
  if (!compilation.ok) throw new Error(compilation.errors[0].message);
  const { shown, reports } = await runProgram(await sandbox(), compilation.program, {
    packs: { sql: sqlData, trace: undefined },
  });
  expect(shown).toEqual([{ dump: ['Mary', 'Paul'] }]);
  expect(reports.filter(each => each.kind === 'sql' && each.event === 'start')).toHaveLength(1);
});
