// min, max and average
//
// These boil a sequence down to one value, so they run at
// once. The lambda says which value to look at in each
// element.

movies.min(m => m.releaseYear).dump('The earliest year');
movies.max(m => m.rating).dump('The best rating');
movies.average(m => m.releaseYear).dump('The average year');

// An empty sequence has no average: that is an error, and
// not 0.
const silent = movies.where(m => m.releaseYear < 1930);
try {
  silent.average(m => m.rating).dump('Silent movies');
} catch (error) {
  dump(error, 'The average of nothing');
}

// Try: ask for the sum and the count of `silent`. Both have
// an answer.
