// Distinct and DistinctBy
//
// Distinct drops values that it has already seen.
// DistinctBy looks at a key instead, and keeps the whole
// first element that has each key.

movies
    .Select(m => m.Rating)
    .Distinct()
    .Dump("The ratings that occur");

int DecadeOf(Movie m) => m.ReleaseYear / 10;

movies
    .DistinctBy(DecadeOf)
    .Select(m => m.Name)
    .Dump("The first listed of each decade");

// So sorting beforehand chooses which one stays.
movies
    .OrderByDescending(m => m.Rating)
    .DistinctBy(DecadeOf)
    .Select(m => m.Name)
    .Dump("The best of each decade");

// Try: keep the oldest movie of each decade.
