import { describe, expect, test } from 'vitest';
import { Enumerable, from, StringComparer } from '../../../engine/index.ts';
import { company } from './testing/company.ts';
import { createLab } from './testing/lab.ts';

const { run, statements, table } = createLab(company);

/** On one line and without quotes, to be easy to read here. */
const lastSql = () =>
  statements
    .at(-1)!
    .sql.replace(/\s+/g, ' ')
    .replace(/(?<=\() | (?=\))|"/g, '');

describe('the SQL is what a person would write', () => {
  test.each<[string, string, unknown]>([
    [
      'db.people.where(p => p.age > min).where(p => p.teamId !== 2).orderBy(p => p.name).select(p => p.name).toArray()',
      'SELECT p.name FROM people AS p WHERE p.age > @min AND p.teamId IS NOT @p0 ORDER BY p.name',
      ['Ada', 'Di'],
    ],
    [
      'db.people.select(p => ({ who: p.name, half: p.age / 2 })).where(x => x.half > 20).toArray()',
      'SELECT p.name AS who, CAST(p.age AS REAL) / @p0 AS half FROM people AS p WHERE CAST(p.age AS REAL) / @p0 > @p1',
      [{ who: 'Cy', half: 26 }],
    ],
    [
      'db.people.orderBy(p => p.age).take(2).where(p => p.teamId === 1).select(p => p.name).toArray()',
      'SELECT t.name FROM (SELECT p.name, p.teamId, p.age FROM people AS p ORDER BY p.age LIMIT @take) AS t WHERE t.teamId = @p0 ORDER BY t.age',
      ['Bo'],
    ],
    [
      'db.people.groupBy(p => p.teamId).where(g => g.count() > 1).select(g => [g.key, g.max(p => p.age), g.count(p => p.age < min)]).toArray()',
      'SELECT p.teamId, max(p.age) AS max, count(*) FILTER (WHERE p.age < @min) AS count FROM people AS p GROUP BY p.teamId HAVING count(*) > @p0',
      [[1, 36, 1]],
    ],
    [
      'db.teams.groupJoin(db.people, t => t.id, p => p.teamId, (t, all) => ({ t, all })).selectMany(x => x.all.defaultIfEmpty(), (x, p) => p?.name).toArray()',
      'SELECT p.name FROM teams AS t LEFT JOIN people AS p ON t.id = p.teamId',
      ['Ada', 'Bo', 'Cy', undefined],
    ],
    [
      'db.teams.where(t => !db.people.any(p => p.teamId === t.id)).select(t => t.name).single()',
      'SELECT t.name FROM teams AS t WHERE NOT EXISTS (SELECT 1 FROM people AS p WHERE p.teamId = t.id) LIMIT 2',
      'Empty',
    ],
    [
      'db.teams.select(t => t.id).except(db.people.select(p => p.teamId)).toArray()',
      'SELECT t.id FROM teams AS t EXCEPT SELECT p.teamId FROM people AS p',
      [3],
    ],
    [
      'db.people.where(p => ids.includes(p.id)).count()',
      'SELECT count(*) FROM people AS p WHERE p.id IN (@ids0, @ids1)',
      2,
    ],
    [
      'db.people.where(p => !search || p.name === search).select(p => p.age).distinct().count()',
      'SELECT count(DISTINCT p.age) FROM people AS p',
      4,
    ],
    [
      'db.people.where(p => p.age > 99).sum(p => p.age)',
      'SELECT coalesce(sum(p.age), 0) FROM people AS p WHERE p.age > @p0',
      0,
    ],
  ])('%s', (code, sql, answer) => {
    expect(run(code, { min: 18, ids: [1, 3], search: '' })).toEqual(answer);
    expect(lastSql()).toBe(sql);
  });

  test('it is laid out in clauses, and toSql runs nothing', () => {
    const before = statements.length;
    expect(run('db.teams.where(t => db.people.any(p => p.teamId === t.id)).skip(1).toSql()')).toBe(
      [
        'SELECT "t"."id", "t"."name"',
        'FROM "teams" AS "t"',
        'WHERE EXISTS (',
        '  SELECT 1',
        '  FROM "people" AS "p"',
        '  WHERE "p"."teamId" = "t"."id"',
        ')',
        'LIMIT -1 OFFSET @skip',
      ].join('\n'),
    );
    expect(statements).toHaveLength(before);
  });
});

test('values are parameters and names are quoted, whatever they hold', () => {
  const text = `'; DROP TABLE people; -- @p0`;
  const column = 'a"b\n  c @p0';
  const rows = table([{ [column]: text, select: 1, ['__proto__']: 2 }]);
  const [row] = run(
    'rows.where(r => r[column] === text).take(1).where(r => r.select === 1).toArray()',
    { rows, column, text },
  );
  expect(Object.entries(row)).toEqual([
    [column, text],
    ['select', 1],
    ['__proto__', 2],
  ]);
  expect(statements.at(-1)!.sql).not.toContain('DROP');
});

test.each<[string, unknown]>([
  ['p => { const next = p.age + 1; if (next > 30) return "old"; return next; }', 'old'],
  ['({ name, ...rest }) => Object.keys({ a: 1 }).length + rest.age', 37],
  ['p => ["Ada", "x"].map(n => n.toLowerCase()).includes(p.name.toLowerCase())', true],
  ['p => set.has(p.id) && [p.id, p.age].includes(36)', true],
  ['p => p.name[0] + String(p.age / 8) + p.name[9]', 'A4.5undefined'],
  [
    'p => [p.name[p.name.length / 2], p.name[0.5], p.name[p.age / 18]]',
    [undefined, undefined, 'a'],
  ],
  ['p => Math.max(...[1, 40], p.age) ** 2', 1600],
  ['p => p.id === "1"', false],
  ['p => p.teamId === undefined', false],
  ['p => db.people.count(q => q !== p)', 3],
  ['p => db.teams.firstOrDefault(t => t.id > 9)', undefined],
  ['p => db.teams.first(t => t.id === p.teamId)', { id: 1, name: 'Red' }],
  ['p => p.age > 30 ? { n: p.name } : null', { n: 'Ada' }],
  ['p => options?.limit.value ?? p.age', 36],
  ['p => [[{}].length, [p.id, p.age].length, { length: p.age }.length]', [1, 2, 36]],
  ['p => [p.name[method](), p.name[property]]', ['ADA', 3]],
  ['p => { const { max } = Math; return max(p.age, 40); }', 40],
  ['p => db.people.select(q => q.id).select(String).toArray().join()', '1,2,3,4'],
  ['p => typeof set + (6 & 3) + ("size" in set) + new Date(5).getTime() + p.id', 'object2true51'],
  ['p => /a/.test("a") && 1n < 2n && +p.age < 1e999', true],
  ['p => { if (p.id) { if (p.age < 9) return 1; } if (p.id > 1) return 2; return 3; }', 3],
])('select(%s)', (lambda, answer) => {
  const variables = {
    set: new Set([1]),
    options: undefined,
    method: 'toUpperCase',
    property: 'length',
  };
  expect(run(`db.people.orderBy(p => p.id).select(${lambda}).first()`, variables)).toEqual(answer);
});

test.each([
  'db.teams.selectMany(t => db.people.where(p => p.teamId === t.id).orderBy(p => -p.age))',
  'db.teams.join(db.people.orderBy(p => -p.age), t => t.id, p => p.teamId, (t, p) => p)',
  'db.people.orderBy(p => -p.age).rightJoin(db.teams.take(2), p => p.teamId, t => t.id, p => p)',
])('the sorted partners of a row stay together: %s', query => {
  expect(run(`${query}.select(p => p.name).toArray()`)).toEqual(['Ada', 'Bo', 'Cy']);
});

test('the top rows of each group stay together', () => {
  const rows = table([1, 2, 3, 4]);
  const code = 'rows.groupBy(n => n % 2).selectMany(g => g.orderDescending().take(2)).toArray()';
  expect(run(code, { rows })).toEqual([4, 2, 3, 1]);
});

describe('a collection in memory keeps its own equality', () => {
  const count = (test: string, list: unknown) =>
    run(`db.people.count(p => list.${test})`, { list });

  test.each<[string, unknown, number]>([
    ['has(p.teamId)', from([1, 1]).toLookup(id => id), 2],
    ['has(p.teamId)', from([2]).toDictionary(id => id), 1],
    ['has(p.teamId)', from([undefined]).toHashSet(), 1],
    ['has(p.teamId)', new Set([undefined]), 0],
    ['has({ age: p.age })', from([{ age: 17 }]).toHashSet(), 1],
  ])('%s in %o', (test, list, answer) => expect(count(test, list)).toBe(answer));

  test('or is refused', () => {
    const names = from(['ADA']).toHashSet(StringComparer.ordinalIgnoreCase);
    expect(() => count('has(p.name)', names)).toThrow("this collection's comparer");
    expect(() => count('contains(p.name)', names)).toThrow("this collection's comparer");
    const span = {
      [Symbol.iterator]: () => [18, 65].values(),
      contains: (age: number) => age >= 18,
    };
    expect(() => count('contains(p.age)', span)).toThrow('cannot call contains');
  });
});

test('each row gets arrays and objects of its own', () => {
  const [first, second] = run('db.people.select(p => ({ tags: [] })).toArray()');
  expect(first.tags).not.toBe(second.tags);
});

describe('what has no SQL is quoted in an error, and nothing runs', () => {
  test.each([
    ['where(p => p.id > 0 && /a/.test(p.name))', '/a/.test(p.name)', 'cannot call test'],
    ['where(p => p.name.localeCompare("a") > 0)', 'p.name.localeCompare("a")', 'no counterpart'],
    ['where(p => p.name.includes("a", 2))', 'p.name.includes("a", 2)', 'these arguments'],
    ['where(p => isPrime(p.age))', 'isPrime(p.age)', 'cannot call isPrime'],
    ['where(p => (p.age = 1))', 'p.age = 1', 'cannot change'],
    ['where(p => { for (;;) {} })', 'for (;;) {}', 'no loops'],
    ['where(p => p.age & 1)', 'p.age & 1', 'the operator &'],
    ['where(async p => p.id)', 'async p => p.id', 'cannot await'],
    ['where((p = {}) => p.id)', 'p = {}', 'default value'],
    ['where(p => p.nmae)', 'p.nmae', 'only id, name, age, teamId'],
    ['where(p => p.age == "36")', 'p.age == "36"', 'convert between types'],
    ['select(p => new Date(p.age))', 'new Date(p.age)', 'constructor'],
    ['select(p => p.age > 1 ? true : 0)', 'p.age > 1 ? true : 0', 'both a boolean and a'],
    ['select((p, i) => i)', 'select((p, i) => i)', 'no index'],
    ['select(p => { const f = n => n; return f; })', 'This query', 'cannot hold a function'],
    ['orderBy(p => p.name, (a, b) => 0)', 'orderBy(p => p.name, (a, b) => 0)', 'comparer'],
    ['reverse()', 'reverse()', 'put orderBy before it'],
    ['takeWhile(p => p.id)', 'takeWhile(p => p.id)', 'no counterpart'],
    ['join([{ id: 1 }], p => p.id, x => x.id)', 'join(…, p => p.id, x => x.id)', 'asQueryable()'],
    ['groupBy(p => p.age).distinct()', 'distinct()', 'hold a sequence'],
  ])('%s', (call, quote, reason) => {
    const before = statements.length;
    const attempt = () => run(`db.people.${call}.toArray()`, { isPrime: function isPrime() {} });
    expect(attempt).toThrow(`\`${quote}\` could not be translated to SQL`);
    expect(attempt).toThrow(reason);
    expect(attempt).toThrow('asEnumerable()');
    expect(statements).toHaveLength(before);
  });

  test('no operator of Enumerable is missing', () => {
    const people = run('db.people');
    expect(
      Object.getOwnPropertyNames(Enumerable.prototype).filter(name => !(name in people)),
    ).toEqual([]);
  });

  test('a missing argument fails at the call, as in memory', () => {
    expect(() => run('db.people.where()')).toThrow("Value cannot be null. (Parameter 'predicate')");
    expect(() => run('db.people.take(1.5)')).toThrow("(Parameter 'count')");
  });
});

describe('asQueryable', () => {
  test('follows its array, from empty on', () => {
    const rows: object[] = [];
    const query = run('rows.where(r => r.on && r.at.getUTCFullYear() > 2000).select(r => r.at)', {
      rows: table(rows),
    });
    expect(query.toArray()).toEqual([]);
    const at = new Date('2020-01-01');
    rows.push({ on: true, at }, { on: false, at });
    expect(query.toArray()).toEqual([at]);
    at.setUTCFullYear(1990);
    expect(query.toArray()).toEqual([]);
  });

  test('joins a table of the database, and keeps bytes through a nested list', () => {
    const rows = table([{ teamId: 2, bytes: Uint8Array.of(0, 255) }]);
    const code =
      'db.teams.groupJoin(rows, t => t.id, r => r.teamId, (t, all) => all.select(r => r.bytes).toArray()).toArray()';
    expect(run(code, { rows })).toEqual([[], [Uint8Array.of(0, 255)], []]);
  });

  test('names the column that is not flat', () => {
    expect(() => [...table([{ id: 1, tags: ['a'] }])]).toThrow('tags holds a value of type Array');
    expect(() => [...table([{ x: true }, { x: 1 }])]).toThrow('x holds values of several types');
  });

  test('names two columns that SQLite cannot tell apart', () => {
    expect(() => [...table([{ id: 1, é: 2, É: 3, ID: 4 }])]).toThrow('id and ID are the same');
  });
});
