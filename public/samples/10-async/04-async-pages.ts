// Pages on demand
//
// Many services answer a page at a time. Hide the paging in
// a generator, and a query fetches only the pages that it
// needs.

async function fetchPage(number: number) {
  console.log('Fetching page', number);
  await new Promise(go => setTimeout(go, 100));
  return bands.skip((number - 1) * 5).take(5).toArray();
}

async function* allBands() {
  for (let number = 1; ; number++) {
    const page = await fetchPage(number);
    if (page.length === 0) return;
    yield* page;
  }
}

const found = await fromAsync(allBands)
  .where(name => name.startsWith('M'))
  .take(3)
  .toArrayAsync();

found.dump('Three bands, from three of the six pages');

// Try: ask for countAsync() instead. How many pages does
// that fetch?
