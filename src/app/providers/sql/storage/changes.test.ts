import { describe, expect, test } from 'vitest';
import { company } from '../testing/company.ts';
import { createLab, sqlite } from '../testing/lab.ts';

function open(setup = company) {
  const lab = createLab(setup);
  const store = lab.provider.stores[0];
  return { ...lab, db: lab.run('db'), store };
}

describe('submitChanges', () => {
  test('writes inserts, edited columns and deletes in one transaction, and only once', () => {
    const { db, statements, stored } = open();
    const [ada, bo] = db.people;
    const team = { name: 'New' };
    ada.age++;
    db.people.deleteOnSubmit(bo);
    db.teams.insertOnSubmit(team);
    expect(db.getChangeSet()).toEqual({ inserts: [team], updates: [ada], deletes: [bo] });
    expect(stored('SELECT age FROM people')).toEqual([36, 17, 52, 29]);

    statements.length = 0;
    db.submitChanges();
    db.submitChanges();
    expect(statements.map(({ sql, parameters }) => [sql, parameters])).toEqual([
      ['BEGIN', {}],
      ['INSERT INTO "teams" ("name")\nVALUES (@name)\nRETURNING *', { '@name': 'New' }],
      ['UPDATE "people"\nSET "age" = @age\nWHERE "id" = @id', { '@age': 37, '@id': 1 }],
      ['DELETE FROM "people"\nWHERE "id" = @id', { '@id': 2 }],
      ['COMMIT', {}],
    ]);
    expect(stored('SELECT age FROM people')).toEqual([37, 52, 29]);
    expect(team).toEqual({ id: 4, name: 'New' });
    expect(db.teams.toArray()).toContain(team);
  });

  test.each([
    ['UNIQUE', (db: ReturnType<typeof open>['db']) => (db.teams.toArray()[1].name = 'Red')],
    ['FOREIGN KEY', db => db.teams.deleteOnSubmit(db.teams.toArray()[0])],
    ['NOT NULL', db => db.people.insertOnSubmit({ name: 'Ageless' })],
    ['holds whole numbers', db => (db.people.toArray()[1].age = '18')],
    ['no column called nmae', db => db.teams.insertOnSubmit({ nmae: 'x' })],
    ['identifies the row', db => (db.people.toArray()[1].id = 9)],
  ])('writes nothing after "%s"', (message, spoil) => {
    const { db, stored, store } = open();
    const team = { name: 'New' };
    db.teams.insertOnSubmit(team);
    db.people.first().age = 1;
    spoil(db);
    expect(() => db.submitChanges()).toThrow(message);
    expect(stored('SELECT count(*) FROM teams UNION ALL SELECT sum(age) FROM people')).toEqual([
      3, 134,
    ]);
    expect(team).toEqual({ name: 'New' });
    expect(db.getChangeSet().inserts).toContain(team);
    expect(store.exportChanged()).toBeUndefined();
  });

  test('a row is one object, which keeps its edits and takes what else has changed', () => {
    const { db, run } = open();
    const ada = db.people.first();
    ada.age = 99;
    expect(db.executeCommand`UPDATE people SET name = 'Ava', age = 1 WHERE id = 1`).toBe(1);
    expect(
      run('db.teams.join(db.people, t => t.id, p => p.teamId).first(x => x[1].id === 1)')[1],
    ).toBe(ada);
    expect(ada).toMatchObject({ name: 'Ava', age: 99 });
  });

  test('finds the edits among many rows', () => {
    const { db, stored } = open(`CREATE TABLE t (id INTEGER PRIMARY KEY, n INT);
      WITH c (i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM c WHERE i < 600) INSERT INTO t SELECT i, 0 FROM c`);
    const rows = db.t.toArray();
    for (const at of [0, 255, 256, 599]) rows[at].n = 1;
    db.submitChanges();
    expect(stored('SELECT id FROM t WHERE n')).toEqual([1, 256, 257, 600]);
  });

  test('a loop does not meet the rows that it inserts', () => {
    const { db } = open();
    for (const { name } of db.teams) {
      db.teams.insertOnSubmit({ name: `${name}!` });
      db.submitChanges();
    }
    expect(db.teams.count()).toBe(6);
  });

  test('refuses what it cannot find again', () => {
    const { db } = open(`${company}
      CREATE TABLE log (text TEXT); INSERT INTO log VALUES ('a');
      CREATE TABLE big (id INTEGER PRIMARY KEY, n INT); INSERT INTO big VALUES (9007199254740993, 1), (9007199254740992, 2);
      CREATE VIEW names AS SELECT name FROM people;`);
    expect(() => db.people.deleteOnSubmit({ id: 1 })).toThrow('has not been attached');
    expect(() => db.people.insertOnSubmit(db.people.first())).toThrow('already exists');
    expect(() => db.names.insertOnSubmit({ name: 'x' })).toThrow('names is a view');
    const big = db.big.toArray();
    expect(big.map((row: { n: number }) => row.n)).toEqual([2, 1]);
    big[1].n = 5;
    expect(() => db.submitChanges()).toThrow('A row of big cannot be changed');
    big[1].n = 1;
    db.log.first().text = 'b';
    expect(() => db.submitChanges()).toThrow('no primary key');
  });
});

test('a generated column is fresh after an insert and after an update', () => {
  const { db } = open(`CREATE TABLE lines (
    id INTEGER PRIMARY KEY, n INT, price REAL, total REAL AS (n * price), label TEXT AS ('x' || n) STORED)`);
  const line: Record<string, unknown> = { n: 2, price: 1.5 };
  db.lines.insertOnSubmit(line);
  db.submitChanges();
  expect(line).toMatchObject({ total: 3, label: 'x2' });
  line.n = 4;
  db.submitChanges();
  expect(line).toMatchObject({ total: 6, label: 'x4' });
  expect(db.getChangeSet().updates).toEqual([]);
  line.total = 1;
  expect(() => db.submitChanges()).toThrow('generated column');
});

describe('what SQLite cannot do is explained', () => {
  const wide = Object.fromEntries(Array.from({ length: 2001 }, (_, at) => [`c${at}`, at]));
  const { run, table } = open(
    `${company} CREATE TABLE big (n INT); INSERT INTO big VALUES (9e18), (9e18)`,
  );
  test.each([
    ['db.executeQuery`SELECT "nmae" FROM people`', 'no such column: nmae'],
    ['db.executeCommand`DELETE FROM people WHERE "a""ge" <> 1`', 'no such column: a"ge'],
    ['db.executeQuery`SELECT 1 IN (${Array(40000).fill(1)})`', 'at most 32,766 parameters'],
    ['rows.toArray()', 'at most 2,000 columns'],
    [
      'db.people.select(p => Math.max(p.id, ...Array(1001).fill(0))).first()',
      'at most 1,000 values',
    ],
    ['db.big.sum(b => b.n)', "too large for SQLite's integers"],
    ['(db.big.insertOnSubmit({ n: 1e19 }), db.submitChanges())', 'whole numbers up to 2⁵³'],
  ])('%s', (code, message) => {
    expect(() => run(code, { rows: table([wide]) })).toThrow(message);
    expect(run('db.people.count()')).toBe(4);
  });
});

describe('raw SQL', () => {
  test('takes quoted names, and double quotes inside text', () => {
    const { db } = open();
    const rows = db.executeQuery`SELECT "name" AS "the ""name""", '"x"' AS x FROM "teams" -- "y"`;
    expect(rows.first()).toEqual({ 'the "name"': expect.any(String), x: '"x"' });
  });

  test('binds values and lists, and keeps columns that share a name', () => {
    const { db, statements } = open();
    const rows = db.executeQuery`
      SELECT p.name, t.name FROM people p JOIN teams t ON t.id = teamId
      WHERE p.id IN (${[1, 3]}) AND p.name <> ${"';--"};`;
    expect(rows.toArray()).toEqual([
      { name: 'Ada', name2: 'Red' },
      { name: 'Cy', name2: 'Blue' },
    ]);
    expect(statements[0].sql).toMatch(/teamId\nWHERE p.id IN \(@p0, @p1\) AND p.name <> @p2;$/);
  });

  test('refuses a plain string, a value in quotes, and a second statement', () => {
    const { db } = open();
    expect(() => db.executeQuery('SELECT 1')).toThrow('passed as a template');
    expect(() => db.executeQuery`SELECT '%${'a'}%'`).toThrow('inside quotes');
    expect(() => db.executeCommand`DELETE FROM people; DELETE FROM teams`).toThrow('more than one');
    expect(() => db.executeQuery`SELECT * FROM nobody`).toThrow('no such table: nobody');
    expect(db.people.count()).toBe(4);
  });

  test('a change, and only a change, gives a file without what was left uncommitted', () => {
    const { db, store } = open();
    expect(db.executeCommand`DELETE FROM people WHERE age > ${99}`).toBe(0);
    expect(store.exportChanged()).toBeUndefined();
    expect(db.executeCommand`DELETE FROM people WHERE age > ${30}`).toBe(2);
    expect(db.executeCommand`BEGIN`).toBe(0);
    expect(db.executeCommand`DELETE FROM people`).toBe(2);
    const copy = new sqlite.Database(store.exportChanged());
    expect(copy.exec('SELECT name FROM people')[0].values).toEqual([['Bo'], ['Di']]);
  });
});
