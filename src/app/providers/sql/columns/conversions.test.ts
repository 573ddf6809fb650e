import { describe, expect, test } from 'vitest';
import { columnKey, type DatabaseFormat } from '../../../data/files/table-schema.ts';
import { from } from '../../../../engine/index.ts';
import { setTimeZone, timeZones } from '../../../files/testing/time-zones.ts';
import { evaluateWithClosures } from '../../../languages/typescript/testing/evaluate-with-closures.ts';
import { createLab } from '../testing/lab.ts';

/** A table `t` with an `id` and a column `x` that holds `values`. */
function open(declaration: string, values: string[], format?: DatabaseFormat) {
  const inserts = values.map(value => `INSERT INTO t (x) VALUES ('${value}');`).join('');
  const setup = `CREATE TABLE t (id INTEGER PRIMARY KEY, x ${declaration}); ${inserts}`;
  return createLab(setup, format && { [columnKey('t', 'x')]: format });
}

/** The text that is stored for `value`, which must come back unchanged. */
function written(lab: ReturnType<typeof open>, value: unknown) {
  lab.run('(db.t.insertOnSubmit({ x: value }), db.t.first().x = value, db.submitChanges())', {
    value,
  });
  expect(lab.run('db.t.count(r => +r.x === +value)', { value })).toBe(2);
  expect(lab.run('db.getChangeSet().updates')).toEqual([]);
  const [text, ...others] = lab.stored('SELECT DISTINCT x FROM t');
  expect(others).toEqual([]);
  return text;
}

const byValue = [
  'rows.orderBy(r => r.x).thenBy(r => r.id).select(r => r.id).toArray()',
  'rows.select(r => r.x).distinct().order().toArray()',
  'rows.groupBy(r => r.x).orderBy(g => g.key).select(g => [g.key, g.count()]).toArray()',
  'rows.orderBy(r => r.id).distinctBy(r => r.x).select(r => r.id).toArray()',
  '[rows.min(r => r.x), rows.max(r => r.x), rows.count(r => r.x > first)]',
  'rows.select(r => r.x).except([first]).order().toArray()',
  'rows.select(r => r.x).union([first]).count()',
  'rows.count(r => firsts.contains(r.x))',
  'rows.join(rows, a => a.x, b => b.x).count()',
  'rows.leftJoin(rows.where(r => r.id > 2), a => a.x, b => b.x, (a, b) => [a.id, b?.id ?? 0, b?.x ?? a.x]).orderBy(p => p[0]).thenBy(p => p[1]).toArray()',
  'rows.orderBy(r => r.id).take(3).where(r => r.x >= first).select(r => r.x).toArray()',
  'rows.orderBy(r => r.id).select(r => rows.where(q => q.x < r.x).orderBy(q => q.id).toArray()).toArray()',
];

/** Checks that the table holds `values`, and that queries on it give what they give on those. */
function expectQueriesByValue(lab: ReturnType<typeof open>, values: unknown[]) {
  const rows = values.map((x, at) => ({ id: at + 1, x }));
  expect(lab.run('db.t.toArray()')).toEqual(rows);
  const variables = { first: values[0], firsts: from(values).take(1) };
  for (const code of byValue) {
    expect(lab.run(code, { ...variables, rows: lab.db.t }), code).toEqual(
      evaluateWithClosures(code, { ...variables, rows: from(rows) }),
    );
  }
}

describe.each(timeZones)('in %s', zone => {
  test('dates in mixed spellings compare, sort and group by value', () => {
    setTimeZone(zone);
    const nine = new Date(2024, 2, 1, 9);
    const dates: [string, Date][] = [
      ['2024-03-01T09:00:00', nine],
      ['2024-03-01 10:00:00', new Date(2024, 2, 1, 10)],
      ['2024-03-01 09:00', nine],
      ['2024-03-01 09:00:00.0000000', nine],
      ['2024-03-01 09:00:00.9999999', new Date(+nine + 999)],
      [nine.toISOString(), nine],
      ['2024-03-01 09:00:00+05:30', new Date('2024-03-01T03:30Z')],
      ['2024-03-01', new Date(2024, 2, 1)],
    ];
    expectQueriesByValue(
      open(
        'DATETIME',
        dates.map(([text]) => text),
      ),
      dates.map(([, date]) => date),
    );
  });

  test('a day is that day in any year, and joins the same day from memory', () => {
    setTimeZone(zone);
    const days = [
      new Date(2024, 0, 1),
      new Date(1960, 3, 10),
      new Date(1950, 6, 1),
      new Date(2050, 2, 20),
    ];
    const { run, table } = open('DATE', ['2024-01-01', '1960-04-10', '1950-07-01', '2050-03-20']);
    const parts =
      '[d.getFullYear(), d.getMonth(), d.getDate(), d.getHours(), d.getUTCHours(), d.getTime()]';
    const expected = run(`days.map(d => ${parts})`, { days });
    expect(run(`db.t.select(r => r.x).select(d => ${parts}).toArray()`)).toEqual(expected);
    expect(run(`days.select(d => ${parts}).toArray()`, { days: table(days) })).toEqual(expected);
    expect(run('db.t.join(days, r => r.x, d => d).count()', { days: table(days) })).toBe(4);
    expect(
      run('db.executeQuery`SELECT id FROM t WHERE x = ${day}`.single().id', { day: days[1] }),
    ).toBe(2);
  });

  test('a date is written in the spelling and the zone of its column', () => {
    setTimeZone(zone);
    const [day, time] = [new Date(1990, 4, 17), new Date(2025, 0, 31, 19, 5, 0, 250)];
    const instant = new Date('2025-01-31T19:00:00Z');
    expect(written(open('DATE', ['2024-01-01']), day)).toBe('1990-05-17');
    expect(written(open('DATE', ['2024-01-01']), time)).toBe('2025-01-31 19:05:00.250');
    expect(written(open('TEXT', ['2024-01-01 10:00:00']), day)).toBe('1990-05-17 00:00:00');
    expect(written(open('TEXT', ['2024-01-01T10:00']), day)).toBe('1990-05-17T00:00:00');
    expect(written(open('TEXT', ['2024-01-01T10:00:00Z']), instant)).toBe(instant.toISOString());
    expect(written(open('TEXT', ['2024-01-01 10:00:00+01:00']), day)).toMatch(
      /^1990-05-17 00:00:00[+-]\d\d:00$/,
    );
    expect(written(open('DATETIME', ['2024-01-01 10:00'], 'date-utc'), instant)).toBe(
      '2025-01-31 19:00:00',
    );
  });

  test('a column that CURRENT_TIMESTAMP fills gives the instant that it was filled at', () => {
    setTimeZone(zone);
    const { run, stored } = open('DATETIME DEFAULT CURRENT_TIMESTAMP', []);
    const row: { x?: Date } = {};
    run('(db.t.insertOnSubmit(row), db.submitChanges())', { row });
    expect([row.x?.getTime()]).toEqual(stored('SELECT unixepoch(x) * 1000 FROM t'));
  });

  test('rows whose keys are dates stay apart, also in the hour that summer time skips', () => {
    setTimeZone(zone);
    const { run, stored } = createLab(`CREATE TABLE t (at DATETIME PRIMARY KEY, n INT);
      INSERT INTO t VALUES ('2024-03-31 02:00', 1), ('2024-03-31T03:00', 2), ('2024-03-31 04:00', 3)`);
    const rows = run('db.t.orderBy(r => r.n).toArray()');
    expect(run('db.t.union(db.t).orderBy(r => r.n).take(2).last()')).toBe(rows[1]);
    expect(run('db.t.select(r => db.t.first(q => q.n === 1)).first()')).toBe(rows[0]);
    const added = { at: new Date(2025, 0, 1), n: 4 };
    rows[1].n = 20;
    run('(db.t.deleteOnSubmit(rows[2]), db.t.insertOnSubmit(added), db.submitChanges())', {
      rows,
      added,
    });
    added.n = 40;
    run('db.submitChanges()');
    expect(stored('SELECT n FROM t ORDER BY n')).toEqual([1, 20, 40]);
    expect(() => run('db.t.insertOnSubmit(added)', { added })).toThrow('already exists');
  });
});

test('decimals in text compare, sort, group and add up by value', () => {
  const lab = open('TEXT', ['9.5', '120.0', '30.25', '9.5', '-3.0']);
  expectQueriesByValue(lab, [9.5, 120, 30.25, 9.5, -3]);
  expect(lab.run('db.t.sum(r => r.x)')).toBe(166.25);
});

test('a decimal is written as text, with the decimal places of its column', () => {
  expect(written(open('TEXT', ['9.5']), 120)).toBe('120.0');
  expect(written(open('TEXT', ['9.5']), 1e-7)).toBe('0.0000001');
  expect(written(open('TEXT', ['9.50']), 3.5)).toBe('3.50');
  expect(written(open('TEXT', ['9,5'], 'decimal-comma'), 3.25)).toBe('3,25');

  const { run, stored } = open('TEXT', ['0.1']);
  run('(db.t.first().x += 0.2, db.submitChanges())');
  expect([stored('SELECT x FROM t'), run('db.t.first().x')]).toEqual([['0.3'], 0.3]);
});

test.each<[DatabaseFormat, string, string[], unknown[]]>([
  ['text', 'TEXT', ['9.5', '120.0'], ['9.5', '120.0']],
  ['text', 'INT', ['9007199254740993', '7'], ['9007199254740993', '7']],
  ['decimal-point', 'TEXT NOT NULL', ['1,234.5', '10', 'n/a', '1,5'], [1234.5, 10, null, null]],
  ['decimal-comma', 'TEXT', ['1.234,5', '9,5'], [1234.5, 9.5]],
  [
    'day-first',
    'TEXT',
    ['31.01.2025', '01/02/2025'],
    [new Date(2025, 0, 31), new Date(2025, 1, 1)],
  ],
  ['month-first', 'TEXT', ['01/02/2025'], [new Date(2025, 0, 2)]],
  ['boolean', 'TEXT', ['True', 'no', '1'], [true, false, true]],
])('a column can be set to %s: %s with %j', (format, declaration, texts, values) => {
  const { run } = open(declaration, texts, format);
  expect(run('db.t.toArray().map(r => r.x)')).toEqual(values);
  expect(
    run('db.t.where(r => r.id > 0).take(9).where(r => r.id > 0).select(r => r.x).toArray()'),
  ).toEqual(values);
  expect(run('db.t.count(r => r.x === null)')).toBe(values.filter(x => x === null).length);
});

test('a column whose spelling is not known is not written', () => {
  const { run, stored } = open('TEXT', ['31.01.2025'], 'day-first');
  expect(() => run('(db.t.first().x = new Date(0), db.submitChanges())')).toThrow(
    'cannot be written',
  );
  expect(stored('SELECT x FROM t')).toEqual(['31.01.2025']);
});

test('a join on converted columns uses an index', () => {
  const { run, stored } = open('DATE', ['2024-01-01']);
  const sql = run('db.t.join(db.t, a => a.x, b => b.x, (a, b) => b.id).toSql()');
  expect(stored(`EXPLAIN QUERY PLAN ${sql}`).join()).toContain('AUTOMATIC');
});
