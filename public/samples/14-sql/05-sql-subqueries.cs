// A query inside a query
//
// A query in a lambda becomes a subquery of the same statement. It
// may use the outer row: then it is called correlated.

db.Employees
    .Where(e => e.Salary > db.Employees.Average(x => x.Salary))
    .Select(e => e.Name)
    .Dump("Paid above the average");

db.Departments
    .Where(d => !db.Employees.Any(e => e.DepartmentId == d.Id))
    .Select(d => d.Name)
    .Dump("Departments with nobody");

// A nested list is a table of its own, here studentSubjects.
db.Students
    .Where(s => s.Subjects.Contains("Art"))
    .Select(s => s.Name)
    .Dump("Students of art");

// Try: find who earns the most in their own department.
