// One element at a time
//
// Where does not finish before Select begins. Each element
// travels the whole chain before the next is read, and once
// Take has enough, the rest are never looked at.

Enumerable.Range(1, 1_000_000)
    .Where(n =>
    {
        Console.WriteLine($"Where tests {n}");
        return n % 2 == 0;
    })
    .Select(n =>
    {
        Console.WriteLine($"Select gets {n}");
        return n * 10;
    })
    .Take(2)
    .Dump("Two results, from four numbers");

// Try: open the Trace tab, and step through this query.
