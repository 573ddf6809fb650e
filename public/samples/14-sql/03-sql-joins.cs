// Joins in SQL
//
// Query syntax works on a database too. `join` becomes INNER JOIN,
// and `into` with DefaultIfEmpty becomes LEFT JOIN. The missing side
// throws no exception there: its columns are just null.

var assigned =
    from e in db.Employees
    join d in db.Departments on e.DepartmentId equals d.Id
    where e.Age >= 30
    orderby e.Name
    select new { e.Name, Department = d.Name };

assigned.Dump("Inner join");

var everyone =
    from e in db.Employees
    join d in db.Departments on e.DepartmentId equals d.Id into found
    from d in found.DefaultIfEmpty()
    where e.Age >= 30
    orderby e.Name
    select new { e.Name, Department = d.Name ?? "none" };

everyone.Dump("Left join");

// Try: write the second one with LeftJoin, and compare the SQL.
