// Reshape with select
//
// select turns each element into a new one: as many come
// out as went in. What it makes is up to you.

movies
  .select(m => m.name)
  .dump('One property');

// This is C#'s `new { m.Name, Decade = … }`. The
// parentheses tell TypeScript that the braces are an
// object, not a block of code.
movies
  .select(m => ({
    name: m.name,
    decade: `${Math.floor(m.releaseYear / 10) * 10}s`,
  }))
  .dump('A new shape');

// Try: make a line of text from each, such as "Titanic
// (1998)".
