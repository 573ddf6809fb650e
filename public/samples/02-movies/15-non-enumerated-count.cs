// A count without counting
//
// Count() may have to run the whole query.
// TryGetNonEnumeratedCount answers only if the count is
// known without reading any element.

// When it returns false, the 0 in `count` is not a count.
int? KnownCount<T>(IEnumerable<T> source) =>
    source.TryGetNonEnumeratedCount(out var count) ? count : null;

var names = movies.Select(m => m.Name);
var best = movies.Where(m => m.Rating > 4.5);

KnownCount(movies).Dump("A list knows its size");

KnownCount(names).Dump("Select does not change it");

// No one can know how many pass a test without running it.
KnownCount(best).Dump("After Where, it is unknown");

best.Count().Dump("Count() runs the query");

// Try: ask after Skip(2), after OrderBy, and after
// Distinct.
