// Min, Max and Average
//
// These boil a sequence down to one value, so they run at
// once. The lambda says which value to look at in each
// element.

movies.Min(m => m.ReleaseYear).Dump("The earliest year");
movies.Max(m => m.Rating).Dump("The best rating");
movies.Average(m => m.ReleaseYear).Dump("The average year");

// An empty sequence has no average: that is an error, and
// not 0.
var silent = movies.Where(m => m.ReleaseYear < 1930);
try
{
    silent.Average(m => m.Rating).Dump("Silent movies");
}
catch (InvalidOperationException error)
{
    error.Dump("The average of nothing");
}

// Try: ask for the Sum of the ratings of `silent`, and for
// its Count. Both have an answer.
