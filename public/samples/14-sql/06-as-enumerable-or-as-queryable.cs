// AsEnumerable against AsQueryable
//
// Operators before AsEnumerable become SQL. Those after it run in
// memory, on whatever rows come back. Both counts below are right,
// but the SQL tab shows that one fetched all 3,000 orders.

db.Orders.Count(o => o.Id <= 10).Dump("Counted by the database");

db.Orders
    .AsEnumerable()
    .Count(o => o.Id <= 10)
    .Dump("Counted in memory");

// AsQueryable does not go the other way. The list stays in memory,
// and only looks like a database to the code that receives it.
movies
    .AsQueryable()
    .Where(m => m.Rating == 5)
    .Select(m => m.Name)
    .Dump("A list, with no SQL");

// Try: move AsEnumerable() after a Where, and watch the rows drop.
