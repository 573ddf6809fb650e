// aggregateBy, key by key
//
// aggregateBy (.NET 9) is aggregate, done apart for each
// key. It takes the key, the seed that every key starts
// from, and the step.

const decadeOf = (m: Movie) => Math.floor(m.releaseYear / 10) * 10;

movies
  .aggregateBy(decadeOf, 0, (best, m) => Math.max(best, m.rating))
  .dump('The best rating of each decade');

// A function as the seed makes a fresh one from each key.
movies
  .aggregateBy(
    decadeOf,
    decade => `${decade}s:`,
    (line, m) => `${line} ${m.releaseYear}`,
  )
  .select(pair => pair.value)
  .dump('The years of each decade');

// Try: write countBy with aggregateBy.
