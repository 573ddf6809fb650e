// First instead of Single
//
// First says "any of them will do". Single says "there is
// exactly one", and checks. If you rely on there being one,
// First hides the day when there are two.

// The mistake: two movies are rated 5, and this never tells
// you.
movies.First(m => m.Rating == 5).Name.Dump("The best movie?");

// Better: a wrong belief becomes an error, close to its
// cause.
try
{
    var only = movies.SingleOrDefault(m => m.Rating == 5);
    only.Dump("The best movie");
}
catch (InvalidOperationException error)
{
    error.Dump("SingleOrDefault finds two");
}

// OrDefault forgives finding none. It never forgives
// finding two.
movies.SingleOrDefault(m => m.Rating == 1).Dump("It finds none");

// Try: use Single for a rating of 4, and then for a rating
// of 1.
