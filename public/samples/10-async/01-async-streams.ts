// Elements that take time
//
// An async sequence, C#'s IAsyncEnumerable<T>, may have to
// wait for each element. It has the same operators, and
// they are just as lazy.

const delay = (ms: number) => new Promise(go => setTimeout(go, ms));

async function* download() {
  for (const movie of movies) {
    await delay(250);  // as if it came over a network
    yield movie;
  }
}

// Watch the table fill as the movies arrive.
fromAsync(download)
  .where(m => m.rating > 4.5)
  .select(m => m.name)
  .dump('Rated above 4.5');

// Try: add .orderBy(name => name) before dump. A sort has
// to see the last element before it can give the first.
