// Let the database add up
//
// groupBy becomes GROUP BY, and a `where` after it becomes HAVING.
// The rows stay in the database: only the totals come back.

const totals =
  from c in db.concerts
  join s in db.singers on c.singerId equals s.id
  group c by s.lastName into g
  let total = g.sum(c => c.concertCount)
  where total > 100
  orderby total descending
  select { singer: g.key, years: g.count(), total };

totals.dump('More than 100 concerts');

db.concerts.sum(c => c.concertCount).dump('All concerts');

// Try: add `busiest: g.max(c => c.concertCount)` to the select.
