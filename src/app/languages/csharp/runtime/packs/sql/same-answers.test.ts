import { expect, test } from 'vitest';
import { evaluateAll } from './testing/run-with-database.ts';

const declarations = `
  int min = 30; int? none = null; string search = null; long big = 5_000_000_000; int zero = 0;
  var ids = new List<int> { 1, 3 }; var names = new[] { "Jane", "Bob" }; var set = new HashSet<int?> { 2, null };
  var third = 20000m / 3; var since = new DateTime(2025, 12, 1);
  Expression<Func<Employee, bool>> isOld = e => e.Age > min;
  Func<Employee, string> Shout = e => e.Name + "!";`;

/** `#Employees` is `db.Employees` one time, and `employees.AsQueryable()` the other. */
const queries = `
#Employees
#Students
#Bands.Where(b => b.Length <= 4)
#Orders.Take(3)
#Employees.Where(isOld).OrderByDescending(e => e.Age).ThenBy(e => e.Id).Skip(1).Take(2)
#Employees.Select(e => new { A = e.Age / 7, B = -e.Age / 7, C = -e.Age % 7, D = e.Age / 8.0, E = (double)e.Age / e.Id })
#Employees.Where(e => e.Age / 10 == 3).Select(e => e.Id * big)
#Employees.Select(e => new { A = (int)(e.Salary * 0.0015m), B = (int)(e.Age * -0.7), C = (decimal)e.Age, D = (long)e.Id })
#Employees.Select(e => e.Age / zero).ToList()
#Employees.Select(e => new { A = e.Salary * 1.1m, B = e.Salary / 12, C = e.Salary / 7 * 2, D = e.Salary - third, E = e.Salary % 0.7m })
#Employees.Where(e => e.Salary / 12 > 500 && e.Salary < third).OrderBy(e => e.Salary / e.Age).Select(e => e.Id)
#Employees.Select(e => new { A = Math.Round(e.Salary / 1000), B = Math.Round(e.Age / 2.0), C = e.Age & 5, D = Math.Sqrt(e.Age), E = (float)e.Age / 3 })
#Employees.Select(e => new { A = Math.Abs(e.Age - 40), B = Math.Max(e.Salary, 6000), C = Math.Floor(e.Age / 4.0) }).Distinct()
#Employees.Select(e => new { A = e.DepartmentId + 1, B = e.DepartmentId ?? -1, C = e.DepartmentId < 2, D = !(e.DepartmentId < 2), E = e.DepartmentId != 1 })
#Employees.Where(e => e.DepartmentId == none || e.DepartmentId.HasValue && e.DepartmentId.Value > 1).Select(e => e.DepartmentId.GetValueOrDefault())
#Employees.Where(e => search == null || e.Name.Contains(search)).Count()
#Employees.Where(e => ids.Contains(e.Id) || names.Contains(e.Name)).Select(e => e.Id)
#Employees.Where(e => set.Contains(e.DepartmentId)).Select(e => e.Id)
#Employees.Where(e => new[] { 2, 4 }.Any(id => id == e.Id)).Select(e => e.Id)
#Employees.Select(e => e.Name + search + " " + e.Age + '/' + e.DepartmentId).Where(text => text.EndsWith("2"))
#Employees.Select(e => $"{e.Name,8} {e.Salary:C} {e.Age > 30} {Shout(e)}")
#Employees.Where(e => $"{e.Id}-{e.Name}" == "2-Jane" || e.Age.ToString().StartsWith('2')).Select(e => e.Name[0])
#Employees.Select(e => (e.Name + "ß").ToUpper()).Where(name => name[0] == 'J' && !string.IsNullOrEmpty(name))
#Employees.Select(e => new { A = e.Name.Substring(1), B = e.Name.Substring(1, 2), C = e.Name.IndexOf('a'), D = e.Name.Replace("a", null), E = e.Name.ToLower().Trim() })
#Employees.Select(e => e.Age > 30 ? Level.High : Level.Low).Where(level => level == Level.High)
#Employees.Select(e => new Pay(e.Name, e.Salary)).Where(p => p.Amount > 6000)
#Employees.Select(e => new Pay(e.Name, e.Salary)).Select(p => p.Label)
#Employees.Select(e => new Card(e.Name) { Age = e.Age }).Where(c => c.Age > min)
#Employees.Select(e => new Department { Name = e.Name })
#Employees.Select(e => new { e.Id, ids, since, Box = (object)e.Age, Items = new[] { e.Id, e.Age } })
#Employees.Sum(e => e.Salary)
#Employees.Average(e => e.Salary)
#Employees.Average(e => e.Age)
#Employees.Select(e => e.DepartmentId).Average()
#Employees.Sum(e => e.DepartmentId)
#Employees.Sum(e => e.Id * big)
#Employees.Sum(e => e.Id + 2_000_000_000)
#Employees.Where(e => e.Id < 0).Sum(e => e.Salary)
#Employees.Where(e => e.Id < 0).Average(e => e.Salary)
#Employees.Where(e => e.Id < 0).Average(e => (decimal?)e.Salary)
#Employees.Where(e => e.Id < 0).Max(e => e.Age)
#Employees.Where(e => e.Id < 0).Max(e => e.DepartmentId)
#Employees.Where(e => e.Id < 0).Min(e => e.Name)
#Employees.Select(e => e.Age).FirstOrDefault(age => age > 99)
#Employees.Select(e => e.Age).FirstOrDefault(age => age > 99, -1)
#Employees.Select(e => e.DepartmentId).Where(id => id == null).FirstOrDefault(7)
#Employees.FirstOrDefault(e => e.Id > 99)
#Employees.First(e => e.Id > 99)
#Employees.Single(e => e.Id > 1)
#Employees.OrderBy(e => e.Age).Last()
#Employees.ElementAt(2)
#Employees.Select(e => e.Age).ElementAtOrDefault(99)
#Employees.MaxBy(e => e.Salary)
#Employees.LongCount(e => e.Age > min)
#Employees.All(e => e.Age > 18)
#Employees.Select(e => e.Salary).Contains(6000m)
#Employees.Where(e => e.Id < 0).Select(e => e.Salary).DefaultIfEmpty()
#Employees.Select(e => e.Id).Except(ids).Union(#Singers.Select(s => s.BirthYear)).Order()
#Employees.OrderBy(e => e.Gender).GroupBy(e => e.Gender).ToList().Select(g => new { g.Key, Rows = g.ToList() })
#Employees.GroupBy(e => e.Gender, e => e.Age, (key, ages) => new { key, Mean = ages.Average() }).OrderBy(x => x.key)
#Employees.CountBy(e => e.Gender).Where(pair => pair.Value > 0).OrderBy(pair => pair.Key)
#Employees.Where(e => e.Salary > #Employees.Average(x => x.Salary)).Select(e => e.Id)
#Departments.Select(d => #Employees.Where(e => e.DepartmentId == d.Id).Select(e => e.Age).FirstOrDefault())
#Departments.Select(d => #Employees.FirstOrDefault(e => e.DepartmentId == d.Id))
#Departments.Select(d => string.Join(", ", #Employees.Where(e => e.DepartmentId == d.Id).Select(e => e.Name)))
#Departments.Select(d => #Employees.Where(e => e.DepartmentId == d.Id).Count(isOld))
#Departments.GroupJoin(#Employees, d => d.Id, e => e.DepartmentId, (d, staff) => new { A = staff.Any() ? staff.Average(e => e.Salary) : 0, B = staff.Average(e => (decimal?)e.Salary) ?? -1 }).OrderBy(x => x.B)
#Employees.Select(e => Shout(e).Length > 4 ? $"{e.Salary:N1}" : e.Name)
#Employees.LeftJoin(#Departments, e => e.DepartmentId, d => d.Id, (e, d) => new { e.Id, d }).OrderBy(x => x.Id)
#Employees.GroupBy(e => e.Name[0]).OrderBy(g => g.Key).Select(g => new { g.Key, Top = g.OrderByDescending(e => e.Salary).First().Name, Most = g.Max(e => e.Salary), All = g.ToList() })
#Orders.GroupBy(o => o.CustomerId).Select(g => new { g.Key, Total = g.Sum(o => o.Lines.Sum(l => l.Quantity * l.UnitPrice)) }).OrderByDescending(x => x.Total).Take(3)
#Customers.Where(c => !#Orders.Select(o => o.CustomerId).Contains(c.Id)).Select(c => c.Name)
#Employees.Where(e => e.DepartmentId == e.Id || e.Gender.Equals("Male") != (e.Age % 2 == 0)).Select(e => (e.Age + 1) / 2 + "x")
#Students.Where(s => s.Subjects.Contains("Art") || s.Subjects.Count > 2).Select(s => new { s.Name, s.Subjects })
from e in #Employees join d in #Departments on e.DepartmentId equals d.Id orderby e.Id select new { e, d.Name }
from e in #Employees join d in #Departments on e.DepartmentId equals d.Id into found from d in found.DefaultIfEmpty() orderby e.Id select d == null ? "none" : d.Name
from d in #Departments join e in #Employees on d.Id equals e.DepartmentId into staff select new { d.Name, Count = staff.Count(), Names = staff.Select(e => e.Name).ToArray() }
from p in #Products group p by p.Category into g let mean = g.Average(p => p.Price) where mean > 5 orderby mean select new { g.Key, mean, Rounded = Math.Round(mean, 2) }
from o in #Orders from l in o.Lines group l by new { o.Date.Year, o.Date.DayOfWeek } into g orderby g.Key.Year, g.Key.DayOfWeek select new { g.Key, Total = g.Sum(l => l.Quantity * l.UnitPrice) }
#Orders.SelectMany(o => o.Lines).Sum(l => l.Quantity * l.UnitPrice * 1.0825m)
#Orders.Where(o => o.Date >= since && o.ShippedDate > o.Date.AddDays(3)).Select(o => new { o.Date.Date, Wait = o.ShippedDate - o.Date, (o.ShippedDate.Value - o.Date).Days })
#Orders.Where(o => o.ShippedDate == null).Max(o => o.Date)
#Orders.Take(2).Select(o => o.Date.ToString("d"))
`
  .trim()
  .split('\n');

/** SQLite does not keep a decimal's trailing zeros. */
const withoutScale = (json: string): string =>
  json.replace(/(\.\d*?[1-9])0+\b|\.0+\b(?=[,\]}]|$)/g, '$1');

async function answers(table: (name: string) => string): Promise<Record<string, string>> {
  const lines = await evaluateAll(
    queries.map(query => query.replace(/#(\w+)/g, (_, name: string) => table(name))),
    declarations,
  );
  expect(lines).toHaveLength(queries.length);
  return Object.fromEntries(queries.map((query, at) => [query, withoutScale(lines[at])]));
}

test('a query has the same answer in the database as in memory', async () => {
  const inMemory = await answers(name => `${name.toLowerCase()}.AsQueryable()`);
  expect(Object.values(inMemory).filter(answer => /^\w+Exception: /.test(answer))).toHaveLength(6);
  expect(await answers(name => `db.${name}`)).toEqual(inMemory);
});
