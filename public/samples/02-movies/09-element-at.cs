// ElementAt, from the end
//
// A query has no [index], but it has ElementAt. The first
// element is at 0. From the back, the last is at ^1.

var byYear = movies
    .OrderBy(m => m.ReleaseYear)
    .Select(m => m.Name);

byYear.ElementAt(0).Dump("The oldest");
byYear.ElementAt(^1).Dump("The newest");
byYear.ElementAt(^2).Dump("The one before it");

// ElementAt would throw here. The default of a string is null.
byYear.ElementAtOrDefault(10).Dump("There is no eleventh");

// Each call runs the query again. For many, call ToList()
// first.

// Try: ElementAt(^0). It points just past the last element.
