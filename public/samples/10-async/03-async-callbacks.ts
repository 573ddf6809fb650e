// Callbacks that wait
//
// On an async sequence, any callback may be async. Each is
// awaited before the next begins: in order, and never
// several at once.

async function fetchTotal(singer: Singer) {
  console.log('Asking about', singer.lastName);
  await new Promise(go => setTimeout(go, 100));
  return concerts
    .where(c => c.singerId === singer.id)
    .sum(c => c.concertCount);
}

const busy = await singers
  .toAsyncEnumerable()
  .where(async s => (await fetchTotal(s)) > 150)
  .select(s => s.lastName)
  .take(2)
  .toArrayAsync();

busy.dump('The first two with over 150 concerts');

// In C#, such a lambda also takes a CancellationToken:
// Where(async (s, token) => await FetchTotal(s, token) > 150)

// Try: take(1), and see how many singers are asked about.
