// Totals with Sum
//
// Sum adds up a number from each element. Put it inside a
// Select, and you get a total for each row.

concerts.Sum(c => c.ConcertCount).Dump("All concerts");

singers
    .Select(s => new
    {
        Singer = s.LastName,
        Concerts = concerts
            .Where(c => c.SingerId == s.Id)
            .Sum(c => c.ConcertCount),
    })
    .Dump("By singer");

// Unlike Min, Max and Average, Sum has an answer for
// nothing.
concerts
    .Where(c => c.Year > 2000)
    .Sum(c => c.ConcertCount)
    .Dump("After 2000");

// Try: get the totals by singer from
// concerts.GroupBy(c => c.SingerId).
