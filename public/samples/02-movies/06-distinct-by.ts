// distinct and distinctBy
//
// distinct drops values that it has already seen.
// distinctBy looks at a key instead, and keeps the whole
// first element that has each key.

movies
  .select(m => m.rating)
  .distinct()
  .dump('The ratings that occur');

const decadeOf = (m: Movie) => Math.floor(m.releaseYear / 10);

movies
  .distinctBy(decadeOf)
  .select(m => m.name)
  .dump('The first listed of each decade');

// So sorting beforehand chooses which one stays.
movies
  .orderByDescending(m => m.rating)
  .distinctBy(decadeOf)
  .select(m => m.name)
  .dump('The best of each decade');

// Try: keep the oldest movie of each decade.
