// Welcome to LINQ Lab
//
// This is TypeScript, with .NET's operators. Some answers
// differ in C#, where 7 / 2 is 3: Help lists them.
// Add .dump() to any value to see it.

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
