// A count without counting
//
// count() may have to run the whole query.
// tryGetNonEnumeratedCount answers only if the count is
// known without reading any element.

const names = movies.select(m => m.name);
const best = movies.where(m => m.rating > 4.5);

dump(movies.tryGetNonEnumeratedCount(), 'A list knows its size');

dump(names.tryGetNonEnumeratedCount(), 'select does not change it');

// No one can know how many pass a test without running it.
// C# returns false here, and the 0 in its `out` variable is
// not a count.
dump(best.tryGetNonEnumeratedCount(), 'After where, it is unknown');

best.count().dump('count() runs the query');

// Try: ask after skip(2), after orderBy, and after
// distinct.
