// Insert, update and delete
//
// db remembers the rows that it hands out. SaveChanges writes all
// that has changed in one transaction: everything, or nothing.
// Every run starts from the original data.

using Microsoft.EntityFrameworkCore;

db.Departments.Add(new Department { Name = "Legal" });
db.Departments.Single(d => d.Name == "HR").Name = "People";
db.Departments.Remove(db.Departments.Find(3));
db.SaveChanges();
db.Departments.Dump("After the changes");

// IT still has employees, so this fails, and takes Sales with it.
db.Departments.Add(new Department { Name = "Sales" });
db.Departments.Remove(db.Departments.Find(2));
try
{
    db.SaveChanges();
}
catch (DbUpdateException error)
{
    error.InnerException.Message.Dump("The error");
}
db.Departments.Count().Dump("Departments after the rollback");

// Try: download the changed database from the SQL tab.
