// SQL of your own
//
// SqlQueryRaw runs SQL as you wrote it. Each {0} becomes a
// parameter, so it needs no quotes. Never put a $ before such a
// string: the values would then be taken for SQL.

var gender = "Female";

var ranking = """
    SELECT name, rank() OVER (ORDER BY salary DESC) AS place
    FROM employees
    WHERE gender = {0}
    """;
db.Database.SqlQueryRaw<Ranked>(ranking, gender)
    .AsEnumerable()
    .Select(row => $"{row.Place}. {row.Name}")
    .Dump("By salary");

var raise = """
    UPDATE employees SET salary = salary + {0}
    WHERE departmentId = {1}
    """;
db.Database.ExecuteSqlRaw(raise, 100, 2).Dump("Rows changed");

record Ranked(string Name, int Place);

// Try: SqlQueryRaw<string>("SELECT sql FROM sqlite_schema").
