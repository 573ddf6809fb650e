// Tally with CountBy
//
// CountBy (.NET 9) counts the elements that share each key.
// It keeps only the counts, where GroupBy would keep every
// element.

movies
    .CountBy(m => m.ReleaseYear / 10 * 10)
    .Dump("Movies by decade");

// The result is a sequence of key-value pairs, so the query
// can go on.
orders
    .CountBy(o => o.Date.Year)
    .OrderByDescending(pair => pair.Value)
    .Select(pair => $"{pair.Key}: {pair.Value} orders")
    .Dump("The shop's busiest years");

// Try: count the `customers` of each country.
