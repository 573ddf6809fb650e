// An unchecked default
//
// FirstOrDefault does not make "not found" go away. It
// hands it to you, as null, and you have to look.

var movie = movies.FirstOrDefault(m => m.ReleaseYear > 2020);

// The mistake. In a .NET project the compiler warns of it,
// and the ! silences that warning. It checks nothing.
try
{
    movie!.Name.Dump("A recent movie");
}
catch (NullReferenceException error)
{
    error.Dump("There was no movie to take a name from");
}

// Better: ?. stops at a null, and ?? supplies another value.
(movie?.Name ?? "Nothing that recent").Dump("Checked");

// If a miss would be a bug, use First. Its error says what
// went wrong.

// Try: use First, and compare the two errors.
