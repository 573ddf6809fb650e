// When a sum does not fit
//
// An int ends at 2,147,483,647. Past that, + wraps round to
// the negative numbers with no warning, but Sum throws.

int[] views = [2_000_000_000, 1_500_000_000];

views.Aggregate((a, b) => a + b).Dump("With +");

try
{
    views.Sum().Dump("With Sum");
}
catch (OverflowException error)
{
    error.Dump("With Sum");
}

// Better: choose a type that has room, before adding.
views.Sum(n => (long)n).Dump("As longs");

// A double has room but is not exact. For money, use decimal.
Enumerable.Repeat(0.1, 10).Sum().Dump("Ten times 0.1");
Enumerable.Repeat(0.1m, 10).Sum().Dump("Ten times 0.1m");

// Try: write checked(a + b) in the first query.
