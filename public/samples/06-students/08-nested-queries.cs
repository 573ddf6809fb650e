// A query inside a query
//
// A lambda can hold a whole query, and that query can use
// the outer element. It runs anew for each one.

students
    .Select(s => new
    {
        s.Name,
        SharesWith = students
            .Where(other => other.Id != s.Id)
            .Where(other => other.Subjects.Any(s.Subjects.Contains))
            .Select(other => other.Name),
    })
    .Dump("Who shares a subject with whom");

// An inner query that ignores the outer element would give
// the same answer each time. Work it out once, beforehand.
var averageAge = students.Average(s => s.Age);
students
    .Where(s => s.Age > averageAge)
    .Select(s => s.Name)
    .Dump("Older than the average");

// Try: for each student, list those of the same age.
