// An operator of your own
//
// An operator is only a function from a sequence to a
// sequence. Build it on a generator, and it is as lazy as
// the built-in ones. pipe puts it in a chain; in C#, you
// would make it an extension method.

function runningTotal(source: Enumerable<number>) {
  return from(function* () {
    let total = 0;
    for (const n of source) yield (total += n);
  });
}

concerts
  .where(c => c.singerId === 1)
  .select(c => c.concertCount)
  .pipe(runningTotal)
  .dump("Mercury's concerts so far, year by year");

// Being lazy, it copes with a source that never ends.
Enumerable.infiniteSequence(1, 2)
  .pipe(runningTotal)
  .take(5)
  .dump('The odd numbers add up to squares');

// Try: write `differences`, which gives each number minus
// the last.
