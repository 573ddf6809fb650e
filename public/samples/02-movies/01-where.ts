// Filter with where
//
// where asks a question about each element, and keeps those
// for which the answer is true. They stay in their order.

movies
  .where(m => m.rating > 4.5)
  .dump('Rated above 4.5');

// Join conditions with && (and) or || (or).
movies
  .where(m => m.releaseYear >= 1990 && m.releaseYear < 2000)
  .select(m => m.name)
  .dump('From the nineties');

// A second parameter receives the position, counted from 0.
movies
  .where((m, index) => index % 2 === 0)
  .select(m => m.name)
  .dump('Every other movie');

// Try: keep the movies whose name starts with 'T'.
