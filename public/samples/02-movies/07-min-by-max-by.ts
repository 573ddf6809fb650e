// minBy and maxBy
//
// max gives the greatest value. maxBy gives the element
// that has it, in one pass and with no sorting.

movies.max(m => m.rating).dump('max: the rating');
movies.maxBy(m => m.rating).dump('maxBy: the movie');
movies.minBy(m => m.releaseYear).dump('minBy: the oldest movie');

// Two movies are rated 5, and maxBy gave the first.
// maxByWithTies gives both. It is an extra of LINQ Lab;
// .NET does not have it.
movies
  .maxByWithTies(m => m.rating)
  .select(m => m.name)
  .dump('With ties');

// Try: find the ties as you would in C#: max first, and
// then where.
