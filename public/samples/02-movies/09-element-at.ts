// elementAt, from the end
//
// A query has no [index], but it has elementAt. The first
// element is at 0. From the back, the last is at
// fromEnd(1), which is ^1 in C#.

const byYear = movies
  .orderBy(m => m.releaseYear)
  .select(m => m.name);

byYear.elementAt(0).dump('The oldest');
byYear.elementAt(fromEnd(1)).dump('The newest');
byYear.elementAt(fromEnd(2)).dump('The one before it');

// elementAt would throw here. C# gives null where we give
// undefined.
dump(byYear.elementAtOrDefault(10), 'There is no eleventh');

// Each call runs the query again. For many, call toList()
// first.

// Try: elementAt(fromEnd(0)). It points just past the last
// element.
