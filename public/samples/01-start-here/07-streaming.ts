// One element at a time
//
// where does not finish before select begins. Each element
// travels the whole chain before the next is read, and once
// take has enough, the rest are never looked at.

Enumerable.range(1, 1_000_000)
  .where(n => {
    console.log('where tests', n);
    return n % 2 === 0;
  })
  .select(n => {
    console.log('select gets', n);
    return n * 10;
  })
  .take(2)
  .dump('Two results, from four numbers');

// Try: open the Trace tab, and step through this query.
