// asEnumerable against asQueryable
//
// Operators before asEnumerable become SQL. Those after it run in
// memory, on whatever rows come back. Both counts below are right,
// but the SQL tab shows that one fetched all 3,000 orders.

db.orders.count(o => o.id <= 10).dump('Counted by the database');

db.orders
  .asEnumerable()
  .count(o => o.id <= 10)
  .dump('Counted in memory');

// asQueryable goes the other way. Here it puts an array into a
// temporary table. In C# the array would stay in memory, and only
// look like a database to the code that receives it.
movies
  .asQueryable()
  .where(m => m.rating === 5)
  .select(m => m.name)
  .dump('An array, queried with SQL');

// Try: move asEnumerable() after a where, and watch the rows drop.
