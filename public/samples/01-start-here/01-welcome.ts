// Welcome to LINQ Lab
//
// The operators are .NET's own, so what you learn here
// is true in C#. Add .dump() to any value to see it.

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

// Try: change 4.5 to 4, and press Run or Ctrl+Enter.
// Then type `movies.` to see what else there is.
