// The same query, in a database
//
// `db` holds the bundled data in SQLite. Its operators do not call
// your lambdas: they read them, and write one SQL statement.
// Open the SQL tab to see what the database was asked.

using Microsoft.EntityFrameworkCore;

var inMemory = employees
    .Where(e => e.Age > 30)
    .OrderBy(e => e.Name)
    .Select(e => e.Name);

var inDatabase = db.Employees
    .Where(e => e.Age > 30)
    .OrderBy(e => e.Name)
    .Select(e => e.Name);

inMemory.Dump("From the list");
inDatabase.Dump("From the database");
inDatabase.ToQueryString().Dump("Its SQL");

// Try: add .Take(2) to both, and find it in the SQL.
