// Numbering with index
//
// index (.NET 9) pairs each element with its position, from
// 0. It saves keeping a counter beside a loop.

const ranking = movies.orderByDescending(m => m.rating).take(3);

// In C#: foreach (var (index, movie) in ranking.Index())
for (const [index, movie] of ranking.index()) {
  console.log(`${index + 1}. ${movie.name}`);
}

// It numbers what reaches it, so its place in the chain
// matters. An array has no index() of its own here: start
// with from().
from(movies)
  .index()
  .where(([, movie]) => movie.rating === 5)
  .select(([index]) => index)
  .dump('Where the fives stand in the list');

// Try: filter before index(), and compare the positions.
