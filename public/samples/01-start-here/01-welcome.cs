// Welcome to LINQ Lab
//
// This is C#, and the operators are those of .NET 10.
// Add .Dump() to any value to see it.

movies
    .Where(m => m.Rating > 4.5)
    .OrderByDescending(m => m.Rating)
    .ThenBy(m => m.Name)
    .Dump("Top-rated movies");

students
    .GroupBy(s => s.Age, s => s.Name)
    .Dump("Students by age");

concerts
    .Sum(c => c.ConcertCount)
    .Dump("Concerts in all");

// Try: change 4.5 to 4, and press Run or Ctrl+Enter.
// Then type `movies.` to see what else there is.
