// Take with a range
//
// A range includes its start and leaves out its end.
// Positions count from 0, and ^n counts from the back.

var names = movies.Select(m => m.Name).ToList();

names.Take(1..3).Dump("Take(1..3)");

names.Take(^2..).Dump("Take(^2..)");

names.Take(3..^1).Dump("Take(3..^1)");

// A range that reaches too far gives what there is, with no
// error.
names.Take(5..50).Dump("Take(5..50)");

// Try: write the first of these with Skip and Take.
