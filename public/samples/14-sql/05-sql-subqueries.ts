// A query inside a query
//
// A query in a lambda becomes a subquery of the same statement. It
// may use the outer row: then it is called correlated.

db.employees
  .where(e => e.salary > db.employees.average(x => x.salary))
  .select(e => e.name)
  .dump('Paid above the average');

db.departments
  .where(d => !db.employees.any(e => e.departmentId === d.id))
  .select(d => d.name)
  .dump('Departments with nobody');

// A nested list is a table of its own, here studentSubjects.
db.students
  .where(s => s.subjects.contains('Art'))
  .select(s => s.name)
  .dump('Students of art');

// Try: find who earns the most in their own department.
