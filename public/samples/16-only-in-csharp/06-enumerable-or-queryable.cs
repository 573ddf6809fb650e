// IEnumerable against IQueryable
//
// Enumerable.Where takes a Func: code, which can only be run.
// Queryable.Where takes an Expression: a description of code,
// which a provider such as EF Core can turn into SQL.

using System.Linq.Expressions;

// This stands in for a table of a database.
IQueryable<Movie> table = movies.AsQueryable();

string Who(IEnumerable<Movie> query) =>
    query is IQueryable<Movie> ? "the provider" : "your program";

Who(table.Where(m => m.Rating == 5)).Dump("Who filters?");

// The variable's type chooses the Where. With a database, this
// fetches every row, and only then filters.
IEnumerable<Movie> rows = table;
Who(rows.Where(m => m.Rating == 5)).Dump("As an IEnumerable");

// The same happens when the test is kept in a Func.
Func<Movie, bool> code = m => m.Rating == 5;
Who(table.Where(code)).Dump("With a Func");

Expression<Func<Movie, bool>> description = m => m.Rating == 5;
Who(table.Where(description)).Dump("With an Expression");

// Try: declare `rows` with var. Then put AsEnumerable() before
// the first Where.
