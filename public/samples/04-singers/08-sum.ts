// Totals with sum
//
// sum adds up a number from each element. Put it inside a
// select, and you get a total for each row.

concerts.sum(c => c.concertCount).dump('All concerts');

singers
  .select(s => ({
    singer: s.lastName,
    concerts: concerts
      .where(c => c.singerId === s.id)
      .sum(c => c.concertCount),
  }))
  .dump('By singer');

// Unlike min, max and average, sum has an answer for
// nothing.
concerts
  .where(c => c.year > 2000)
  .sum(c => c.concertCount)
  .dump('After 2000');

// Try: get the totals by singer from
// concerts.groupBy(c => c.singerId).
