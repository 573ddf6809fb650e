import { expect, test } from 'vitest';
import { compile } from '../../../compile.ts';
import { library } from '../../../testing/library.ts';
import { evaluateAll, runWithDatabase } from './testing/run-with-database.ts';

const run = (source: string) => runWithDatabase(`using Microsoft.EntityFrameworkCore;\n${source}`);

test('only a program that uses a database loads the pack and carries trees', () => {
  const [inMemory, inDatabase] = ['movies.AsQueryable()', 'db.Movies'].map(source => {
    const compilation = compile(`${source}.Where(m => m.Rating > 4)`, library);
    return (
      compilation.ok && [
        compilation.program.uses.packs,
        compilation.program.code.includes('expressionTree'),
      ]
    );
  });
  expect([inMemory, inDatabase]).toEqual([
    [[], false],
    [['sql'], true],
  ]);
});

test('a query is one statement, and reads its variables each time that it runs', async () => {
  const { lines, statements } = await run(`
    var min = 50;
    IQueryable<T> Top<T>(IQueryable<T> source) => source.Take(5);
    var query = Top(db.Employees.Where(e => e.Age > min).Select(e => e.Name));
    Console.WriteLine(string.Join(",", query));
    min = 40;
    Console.WriteLine(string.Join(",", query));`);
  expect(lines).toEqual(['Paul', 'Mary,Paul']);
  expect(statements).toEqual(
    Array(2).fill(expect.stringMatching(/WHERE "e"."age" > @min\s+LIMIT/)),
  );
});

test('what SQL would answer differently is refused, in the words of C#', async () => {
  const refusals = {
    'Where(e => IsOdd(e.Age))':
      '`IsOdd(e.Age)` could not be translated to SQL: the database cannot run your own C#. Rewrite it, or call AsEnumerable() before it',
    'Select(e => IsOdd(e.Age)).Distinct()': '`IsOdd(e.Age)`',
    'Select(e => new { Odd = IsOdd(e.Age) }).Where(x => x.Odd)': '`IsOdd(e.Age)`',
    'GroupBy(e => Math.Round(e.Age / 2.0))': 'Math.Round',
    'Where(e => (e.Age & 1) == 1)': '`e.Age & 1`',
    'Sum(e => e.Salary / 12)': 'only 15 digits',
    'Where(e => e.Age * 100_000_000 > 0)': 'does not fit in 32 bits',
    'Where(e => e.Age / (e.Id - 1.0) > 0)': 'floating-point division by zero',
    'Where(e => e.Salary.ToString() == "1")': 'ToString',
    'Where(e => e.Name.CompareTo("b") > 0)': 'String.CompareTo',
    'Where(e => e.Name.Any(c => c > 100))': '`e.Name.Any(c => c > 100)`',
    'Where(e => anyCase.Contains(e.Name))': 'comparer',
    'Select(e => new Card(e.Name)).Where(c => c.Name == "BOB")': 'there is no Name here',
    'Select(e => db.Departments.Single(d => d.Id > 0))': 'use First',
    'Where((e, i) => i > 1)': 'have no index',
    'OrderBy(e => Guid.NewGuid())': 'use Shuffle()',
    'OrderBy(e => e.Name, StringComparer.Ordinal)': '`OrderBy(…)`',
    'Chunk(2)': 'SQL has no counterpart of Chunk',
    'Last()':
      '`Last()` could not be translated to SQL: a table has no order and so no end; put OrderBy',
    'Where(e => employees.Any(x => x.Id == e.Id))': 'or a list of plain values',
  };
  const lines = await evaluateAll(
    Object.keys(refusals).map(call => `db.Employees.${call}`),
    'var anyCase = new HashSet<string>(StringComparer.OrdinalIgnoreCase); Func<int, bool> IsOdd = n => n % 2 == 1;',
  );
  expect(lines).toEqual(Object.values(refusals).map(words => expect.stringContaining(words)));
  expect(lines.filter(line => !line.startsWith('InvalidOperationException: '))).toEqual([]);
});

test('SaveChanges writes inserts, edits and deletes, and fills in ids', async () => {
  const { lines } = await run(`
    var legal = new Department { Name = "Legal" };
    db.Departments.Add(legal);
    db.Employees.Find(1).Salary += 0.10m;
    db.Employees.AsNoTracking().First().Age = 99;
    db.Orders.First().Lines[0].Quantity = 77;
    db.Remove(db.Departments.Single(d => d.Id == 3));
    Console.WriteLine($"{db.SaveChanges()} {legal.Id} {db.Departments.Find(legal.Id) == legal} {db.SaveChanges()}");
    Console.WriteLine(string.Join(",", db.Departments.Select(d => d.Name)));
    Console.WriteLine(db.Employees.Sum(e => e.Salary) - employees.Sum(e => e.Salary));
    Console.WriteLine($"{db.Employees.Any(e => e.Age == 99)} {db.Orders.Count(o => o.Lines.Any(l => l.Quantity == 77))}");`);
  expect(lines).toEqual(['4 4 True 0', 'HR,IT,Legal', '0.1', 'False 1']);
});

test('a failed SaveChanges writes nothing', async () => {
  const { lines } = await run(`
    db.Departments.Add(new Department { Name = "Sales" });
    db.Departments.Remove(db.Departments.Find(2));
    try { db.SaveChanges(); }
    catch (DbUpdateException error) { Console.WriteLine(error.InnerException.Message); }
    Console.WriteLine(db.Departments.Count());`);
  expect(lines).toEqual(['FOREIGN KEY constraint failed', '3']);
});

test.each([
  'db.Orders.First().Lines.Clear(); db.SaveChanges();',
  'db.Orders.Add(new Order { Lines = [new()] });',
  'db.Departments.Update(new Department { Id = 1 });',
  'var d = db.Departments.AsNoTracking().First(); db.Departments.Update(d);',
])('a change that would be lost stops the program: %s', source =>
  expect(run(source)).rejects.toThrow('LINQ Lab does not run'),
);

test('the async operators of EF Core', async () => {
  const { lines } = await run(`
    var old = db.Employees.Where(e => e.Age > 40);
    Console.WriteLine((await old.ToListAsync()).Count + " " + (await old.FirstAsync()).Name + " " + await old.CountAsync(e => e.Id > 0));
    Console.WriteLine(await old.SumAsync(e => e.Age) == await old.Select(e => e.Age).AverageAsync() * 2);
    Console.WriteLine(await old.Select(e => e.Age).FirstOrDefaultAsync(age => age > 99));
    Console.WriteLine(string.Join(",", (await old.ToDictionaryAsync(e => e.Name, e => e.Id)).Keys));
    await foreach (var e in old.AsAsyncEnumerable()) Console.WriteLine(e.Name);
    await db.Departments.AddAsync(new() { Name = "Legal" });
    Console.WriteLine(await db.SaveChangesAsync() + (await db.Departments.FindAsync(4)).Name);
    Console.WriteLine(old.SingleAsync().IsFaulted);
    await employees.AsQueryable().ToListAsync();`);
  expect(lines).toEqual([
    '2 Mary 2',
    'True',
    '0',
    'Mary,Paul',
    'Mary',
    'Paul',
    '1Legal',
    'True',
    expect.stringContaining("doesn't implement 'IAsyncEnumerable<LinqLab.Employee>'"),
  ]);
});

test('raw SQL takes parameters, and gives typed rows', async () => {
  const lines = await evaluateAll([
    'db.Database.ExecuteSqlRaw("UPDATE employees SET salary = {1} WHERE id = {0}", 2, 1.5m)',
    'db.Database.SqlQueryRaw<Pay>("SELECT name, salary AS amount FROM employees WHERE id = 2").Single().Amount',
    'db.Database.SqlQueryRaw<DateTime>("SELECT date FROM orders").First() == orders[0].Date',
    'db.Database.SqlQueryRaw<int>("SELECT name FROM employees")',
    'db.Database.SqlQueryRaw<int>("SELECT nope")',
  ]);
  expect(lines).toEqual([
    '1',
    '1.5',
    'true',
    "InvalidOperationException: The column 'name' holds a value that is no int.",
    'SqliteException: no such column: nope',
  ]);
});

test.each([
  'db.Orders.Include(o => o.Lines)',
  'db.Movies.Where(m => EF.Functions.Like(m.Name, "A%"))',
  'db.Database.EnsureCreated()',
])('the rest of EF Core is told from a misspelling: %s', source =>
  expect(compile(`using Microsoft.EntityFrameworkCore; ${source}`, library)).toMatchObject({
    errors: [{ kind: 'unsupported' }],
  }),
);
