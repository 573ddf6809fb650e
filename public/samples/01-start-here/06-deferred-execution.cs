// A query runs later
//
// A query is a recipe, not a result. Writing it reads
// nothing: it runs when something asks for its elements, on
// the data as it is then. This is called deferred
// execution.

List<int> numbers = [1, 2, 3, 4, 5];

var evens = numbers.Where(n => n % 2 == 0);
var evensSoFar = evens.ToList();  // ToList runs it right now

numbers.AddRange([6, 7, 8]);

foreach (var n in evens)
    Console.WriteLine($"The loop finds {n}");

evensSoFar.Dump("The list made before AddRange");

// Try: add 10 after the loop, and dump `evens` once more.
