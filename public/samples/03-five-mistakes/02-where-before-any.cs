// Where before Any
//
// Any, First, Last, Single and Count take a test of their
// own, so a Where just before them is a step that you can
// do without.

// The long way
movies
    .Where(m => m.Rating == 5)
    .Any()
    .Dump("Where(…).Any()");

// Shorter, and it reads as the question that it is.
movies.Any(m => m.Rating == 5).Dump("Any(…)");

movies.Count(m => m.Rating == 5).Dump("Count(…)");

// This is about clarity more than speed. Where is lazy, so
// the long way stops at the first match as well.

// Try: write m.Dump().Rating in the first two tests, and see
// that each reads four movies.
