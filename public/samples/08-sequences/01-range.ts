// Numbers from range
//
// range makes whole numbers as they are asked for, with no
// list behind them. Its second argument is how many, not
// where to stop.

Enumerable.range(10, 3).dump('range(10, 3)');

Enumerable.range(1, 100).sum().dump('1 + 2 + … + 100');

Enumerable.range(1, 5).select(n => n * n).dump('Squares');

// sequence (.NET 10) takes an end, which it includes, and a
// step.
Enumerable.sequence(20, 0, -5).dump('sequence(20, 0, -5)');

// Try: multiply the numbers from 1 to 10, with aggregate.
