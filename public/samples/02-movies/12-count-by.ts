// Tally with countBy
//
// countBy (.NET 9) counts the elements that share each key.
// It keeps only the counts, where groupBy would keep every
// element.

movies
  .countBy(m => Math.floor(m.releaseYear / 10) * 10)
  .dump('Movies by decade');

// The result is a sequence of key-value pairs, so the query
// can go on.
orders
  .countBy(o => o.date.getFullYear())
  .orderByDescending(pair => pair.value)
  .select(pair => `${pair.key}: ${pair.value} orders`)
  .dump("The shop's busiest years");

// Try: count the `customers` of each country.
