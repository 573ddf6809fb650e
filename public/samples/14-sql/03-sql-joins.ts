// Joins in SQL
//
// Query syntax works on a database too. `join` becomes INNER JOIN,
// and `into` with defaultIfEmpty becomes LEFT JOIN.

const assigned =
  from e in db.employees
  join d in db.departments on e.departmentId equals d.id
  where e.age >= 30
  orderby e.name
  select { e.name, department: d.name };

assigned.dump('Inner join');

const everyone =
  from e in db.employees
  join d in db.departments on e.departmentId equals d.id into found
  from d in found.defaultIfEmpty()
  where e.age >= 30
  orderby e.name
  select { e.name, department: d?.name ?? 'none' };

everyone.dump('Left join');

// Try: write the second one with leftJoin, and compare the SQL.
