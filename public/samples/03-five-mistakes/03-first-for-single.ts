// first instead of single
//
// first says "any of them will do". single says "there is
// exactly one", and checks. If you rely on there being one,
// first hides the day when there are two.

// The mistake: two movies are rated 5, and this never tells
// you.
movies.first(m => m.rating === 5).name.dump('The best movie?');

// Better: a wrong belief becomes an error, close to its
// cause.
try {
  const only = movies.singleOrDefault(m => m.rating === 5);
  dump(only, 'The best movie');
} catch (error) {
  dump(error, 'singleOrDefault finds two');
}

// OrDefault forgives finding none. It never forgives
// finding two.
dump(movies.singleOrDefault(m => m.rating === 1), 'It finds none');

// Try: use single for a rating of 4, and then for a rating
// of 1.
