// Welcome to LINQ Lab
//
// The operators here are .NET's own, in camelCase, so what you
// learn is true in C#. Add .dump() to any value to see it.

movies
  .where(m => m.rating > 4.5)
  .orderByDescending(m => m.rating)
  .thenBy(m => m.name)
  .dump('Top-rated movies');

students
  .groupBy(s => s.age, s => s.name)
  .dump('Students by age');

concerts
  .sum(c => c.concertCount)
  .dump('Concerts in all');

// Try: change 4.5 to 4, and press Ctrl+Enter (⌘+Enter on a Mac).
// Then type `movies.` on a new line to see what else there is.
