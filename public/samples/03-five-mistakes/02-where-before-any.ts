// where before any
//
// any, first, last, single and count take a test of their
// own, so a where just before them is a step that you can
// do without.

// The long way
movies
  .where(m => m.rating === 5)
  .any()
  .dump('where(…).any()');

// Shorter, and it reads as the question that it is.
movies.any(m => m.rating === 5).dump('any(…)');

movies.count(m => m.rating === 5).dump('count(…)');

// This is about clarity more than speed. where is lazy, so
// the long way stops at the first match as well.

// Try: log inside both tests, and see that each reads four
// movies.
