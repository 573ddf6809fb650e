// take with a range
//
// A range includes its start and leaves out its end.
// Positions count from 0, and fromEnd(n), which is ^n in
// C#, counts from the back.

const names = movies.select(m => m.name).toList();

names.take({ start: 1, end: 3 }).dump('Take(1..3)');

names.take({ start: fromEnd(2) }).dump('Take(^2..)');

names.take({ start: 3, end: fromEnd(1) }).dump('Take(3..^1)');

// A range that reaches too far gives what there is, with no
// error.
names.take({ start: 5, end: 50 }).dump('Take(5..50)');

// Try: write the first of these with skip and take.
