// Sharing a list between workers
//
// The classic mistake. In C#, threads that add to one List<T> lose
// elements at random. Here each worker would add to its own copy,
// so the query stops and says so. Let the query build the result
// instead.

const words = ['fig', 'kiwi', 'yam', 'plum', 'lime'];
const query = words.asParallel().asOrdered();

const lengths: number[] = [];
try {
  await query.forAllAsync(word => lengths.push(word.length));
} catch (error) {
  dump(error, 'Pushing to a captured array');
}

const built = await query.select(w => w.length).toArrayAsync();
built.dump('With select');

// Each chunk of words is folded from the seed, in a worker. Then the
// chunks' totals are combined.
const initials = await query.aggregateAsync(
  '',
  (text, word) => text + word[0],
  (left, right) => left + right,
);
initials.dump('With aggregate');

// Try: change the seed to '*'. Why are there several stars?
