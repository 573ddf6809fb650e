// Numbers from Range
//
// Range makes whole numbers as they are asked for, with no
// list behind them. Its second argument is how many, not
// where to stop.

Enumerable.Range(10, 3).Dump("Range(10, 3)");

Enumerable.Range(1, 100).Sum().Dump("1 + 2 + … + 100");

Enumerable.Range(1, 5).Select(n => n * n).Dump("Squares");

// Sequence (.NET 10) takes an end, which it includes, and a
// step.
Enumerable.Sequence(20, 0, -5).Dump("Sequence(20, 0, -5)");

// Try: multiply the numbers from 1 to 10, with Aggregate.
