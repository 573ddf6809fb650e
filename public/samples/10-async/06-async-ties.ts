// Ties in a stream
//
// Finding all the winners usually takes two passes: one for
// the best value, and one for those who have it. A stream
// may be slow to read twice, or impossible.

let downloads = 0;
async function* download() {
  downloads++;
  yield* movies;
}
const stream = () => fromAsync(download);

const one = await stream().maxByAsync(m => m.rating);
dump(one?.name, 'maxByAsync: the first winner');

// This takes one pass, and keeps only the leaders so far.
// It is an extra of LINQ Lab; .NET has no such operator.
downloads = 0;
const all = await stream().maxByWithTiesAsync(m => m.rating);
all.select(m => m.name).dump('maxByWithTiesAsync: all of them');
downloads.dump('Downloads that it took');

// Try: get the same from maxAsync and where, and count the
// downloads.
