// Expecting a cache
//
// A variable holds the query, not its result. Each use runs
// it again, with all of its work and all of its side
// effects.

const best = movies.take(3).where(m => {
  console.log('Testing', m.name);
  return m.rating > 4.5;
});

// The mistake: two uses, so each movie is tested twice.
best.count().dump('How many');
best.max(m => m.rating).dump('The top rating');

// Better: run it once, and keep the elements.
const list = best.toList();
list.length.dump('How many, from the list');
list.max(m => m.rating).dump('The top rating, from the list');

// Try: open the Trace tab, which shows each run of the
// query apart.
