// Let the database add up
//
// GroupBy becomes GROUP BY, and a `where` after it becomes HAVING.
// The rows stay in the database: only the totals come back.

var totals =
    from c in db.Concerts
    join s in db.Singers on c.SingerId equals s.Id
    group c by s.LastName into g
    let total = g.Sum(c => c.ConcertCount)
    where total > 100
    orderby total descending
    select new { Singer = g.Key, Years = g.Count(), Total = total };

totals.Dump("More than 100 concerts");

db.Concerts.Sum(c => c.ConcertCount).Dump("All concerts");

// Try: add `Busiest = g.Max(c => c.ConcertCount)` to the select.
