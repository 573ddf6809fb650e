// Write with toOutput
//
// toOutput runs a query, writes each element as it comes,
// and returns how many it wrote. It is an extra of LINQ
// Lab: in C#, you would write a foreach loop around
// Console.WriteLine.

Enumerable.range(1, 3).toOutput();

const written = movies.toOutput({
  where: m => m.rating === 5,
  format: m => `${m.name} (${m.releaseYear})`,
  summary: count => `${count} movies have full marks`,
});

written.dump('It returned');

// Try: add `write: line => console.warn(line)` to the
// options.
