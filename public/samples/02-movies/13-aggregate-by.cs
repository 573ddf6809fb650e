// AggregateBy, key by key
//
// AggregateBy (.NET 9) is Aggregate, done apart for each
// key. It takes the key, the seed that every key starts
// from, and the step.

int DecadeOf(Movie m) => m.ReleaseYear / 10 * 10;

// The seed gives the result its type, so it is 0.0, not 0.
movies
    .AggregateBy(DecadeOf, 0.0, (top, m) => Math.Max(top, m.Rating))
    .Dump("The best rating of each decade");

// A function as the seed makes a fresh one from each key.
movies
    .AggregateBy(
        DecadeOf,
        decade => $"{decade}s:",
        (line, m) => $"{line} {m.ReleaseYear}")
    .Select(pair => pair.Value)
    .Dump("The years of each decade");

// Try: write CountBy with AggregateBy.
