// Expecting a cache
//
// A variable holds the query, not its result. Each use runs
// it again, with all of its work and all of its side
// effects.

var best = movies.Take(3).Where(m =>
{
    Console.WriteLine($"Testing {m.Name}");
    return m.Rating > 4.5;
});

// The mistake: two uses, so each movie is tested twice.
best.Count().Dump("How many");
best.Max(m => m.Rating).Dump("The top rating");

// Better: run it once, and keep the elements.
var list = best.ToList();
list.Count.Dump("How many, from the list");
list.Max(m => m.Rating).Dump("The top rating, from the list");

// Try: open the Trace tab, which shows each run of the
// query apart.
