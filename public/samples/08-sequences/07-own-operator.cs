// An operator of your own
//
// An operator is only an extension method from a sequence to
// a sequence. Write it with `yield return`, and it is as lazy
// as the built-in ones.

concerts
    .Where(c => c.SingerId == 1)
    .Select(c => c.ConcertCount)
    .RunningTotal()
    .Dump("Mercury's concerts so far, year by year");

// Being lazy, it copes with a source that never ends.
Enumerable.InfiniteSequence(1, 2)
    .RunningTotal()
    .Take(5)
    .Dump("The odd numbers add up to squares");

static class MyOperators
{
    // `this` lets it stand in a chain, after its source.
    public static IEnumerable<int> RunningTotal(
        this IEnumerable<int> source)
    {
        var total = 0;
        foreach (var n in source)
        {
            total += n;
            yield return total;
        }
    }
}

// Try: watch it in the Trace tab. Then write Differences,
// which gives each number minus the last.
