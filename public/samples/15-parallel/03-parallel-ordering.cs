// Ordering
//
// .NET spreads a parallel query over threads, and their results
// come in no defined order. LINQ Lab runs it in order, which is
// just one of the outcomes: a note says when you rely on that.

var numbers = Enumerable.Range(1, 6);

// A total is the same in any order.
numbers.AsParallel().Sum(n => n * n).Dump("Their sum");

// A list is not, so ask for the order of the source.
numbers
    .AsParallel()
    .AsOrdered()
    .Select(n => n * n)
    .Dump("In the order of the source");

// Try: leave out AsOrdered(), add Take(3), and read the note.
// Take then means "any three", not "the first three".
