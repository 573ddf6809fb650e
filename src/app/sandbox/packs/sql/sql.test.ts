import { expect, test } from 'vitest';
import { checkSnippet } from '../../../languages/typescript/testing/check-snippet.ts';
import { runSnippet, type SnippetOptions } from '../../../testing/run-snippet.ts';
import { sqlData } from './testing/sql-pack.ts';

const run = (source: string, options?: SnippetOptions) =>
  runSnippet(source, { packs: { sql: sqlData }, ...options });

test('db holds the bundled data, whatever the snippet does to its arrays', async () => {
  const { shown } = await run(`
    const flat = { movies, singers, concerts, bands, standards, employees, departments, customers, products };
    Object.keys(flat).where(name => !db[name].asEnumerable().sequenceEqual(flat[name])).dump('Unequal');
    db.orders
      .select(o => ({ ...o, lines: o.lines.select(({ id, orderId, ...line }) => line).toArray() }))
      .asEnumerable().sequenceEqual(orders).dump('Orders');
    const before = structuredClone(students);
    students.pop();
    db.students.select(s => ({ ...s, subjects: s.subjects.toArray() }))
      .asEnumerable().sequenceEqual(before).dump('Students');`);
  expect(shown).toEqual([
    ['Unequal', []],
    ['Orders', true],
    ['Students', true],
  ]);
});

test('db follows the rows that a run is given instead', async () => {
  const data = { standards: [{ id: 9, name: 'Nine' }] };
  expect((await run('db.standards', { data })).shown).toEqual([{ dump: data.standards }]);
});

test('variables are read when a query runs, also through functions and `this`', async () => {
  const { shown } = await run(`
    let min = 50;
    const isOld = (e: Employee) => e.age > min;
    function named(source: Queryable<Employee>) { return source.select(e => e.name); }
    const query = named(db.employees.where(e => isOld(e)));
    query.dump('50');
    min = 40;
    query.dump('40');
    class Search { id = 2; run() { return db.employees.single(e => e.id === this.id).name; } }
    new Search().run().dump('this');`);
  expect(shown).toEqual([
    ['50', ['Paul']],
    ['40', ['Mary', 'Paul']],
    ['this', 'Jane'],
  ]);
});

test('a queryable can be the inner side of an operator in memory, and is read once', async () => {
  const { shown, reports } = await run(
    'departments.join(db.employees.where(e => e.age > 30), d => d.id, e => e.departmentId, (d, e) => d.name + e.name)',
  );
  expect(shown).toEqual([{ dump: ['ITBob', 'ITMary'] }]);
  expect(reports.filter(report => 'event' in report && report.event === 'start')).toHaveLength(1);
});

test('an error in translation points at its operator, not at the dump', async () => {
  const { outputs, rootOf } = await run(`const query = db.employees
      .where(e => /^J/.test(e.name))
      .select(e => e.name);
    query.dump();`);
  expect(outputs).toHaveLength(1);
  expect(rootOf((outputs[0] as never as { value: never }).value)).toMatchObject({
    end: {
      error: { message: expect.stringContaining('`/^J/.test(e.name)`'), frames: [{ line: 2 }] },
    },
  });
});

test('an error about a statement in a helper points at that statement first', async () => {
  const { outputs, rootOf } = await run(`function isOdd(n: number) {
      while (n > 1) n -= 2;
    }
    db.employees.count(e => isOdd(e.age));`);
  expect(rootOf((outputs[0] as never as { value: never }).value)).toMatchObject({
    frames: [{ line: 2, column: 7 }, { line: 4 }],
  });
});

test('the editor types a queryable, and offers only what has SQL', () => {
  expect(
    checkSnippet(`
      const names: string[] = db.employees.where(e => e.age > 30).orderBy(e => e.age).thenBy(e => e.id).select(e => e.name).toArray();
      const total: number = db.orders.selectMany(o => o.lines).sum(l => l.quantity) + db.employees.select(e => e.age).sum();
      const oldest: number = db.employees.select(e => e.age).max() + db.employees.max(e => e.age);
      const pairs: [Employee, Department | undefined][] = db.employees.leftJoin(db.departments, e => e.departmentId, d => d.id).toArray();
      const sizes: number[] = db.employees.groupBy(e => e.gender, (key, all) => all.count()).toArray();
      const found: Employee | undefined = db.employees.firstOrDefault(e => e.id === 1);
      const byId: Dictionary<number, Employee> = db.employees.toDictionary(e => e.id);
      const best: Queryable<Movie> = movies.asQueryable().where(m => m.rating > 4);
      db.departments.insertOnSubmit({ name: 'Legal' });`),
  ).toEqual([]);
  for (const wrong of [
    'chunk(2)',
    'where((e, i) => i)',
    'thenBy(e => e.id)',
    'sum()',
    'insertOnSubmit({})',
  ]) {
    expect(checkSnippet(`db.employees.${wrong}`), wrong).not.toEqual([]);
  }
});
