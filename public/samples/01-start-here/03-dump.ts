// What dump shows
//
// dump gives every value the form that suits it. Click a
// column's name to sort a table, and a nested value to open
// it.

students.take(2).dump('Objects make a table');

students.first().dump('One object is a row for each property');

students
  .groupBy(s => s.standardId, s => s.name)
  .dump('A group has a key and items');

new Map([['tea', 3], ['coffee', 5]]).dump('Keys and values');

dump([1, '1', '', null, undefined, NaN], 'Look-alikes stay apart');

// The last expression of a snippet is dumped without being
// asked.
students.count();

// Try: dump `new Date()`, or `orders.first()`.
