// MinBy and MaxBy
//
// Max gives the greatest value. MaxBy gives the element
// that has it, in one pass and with no sorting.

movies.Max(m => m.Rating).Dump("Max: the rating");
movies.MaxBy(m => m.Rating).Dump("MaxBy: the movie");
movies.MinBy(m => m.ReleaseYear).Dump("MinBy: the oldest movie");

// Two movies are rated 5, and MaxBy gave the first. To get
// both, find the value first, and then all that have it.
var top = movies.Max(m => m.Rating);
movies
    .Where(m => m.Rating == top)
    .Select(m => m.Name)
    .Dump("With ties");

// Try: find the movie with the shortest name.
