// The last one
//
// Last gives the final element, or the final one that
// passes a test. It means last in the sequence: not the
// latest, nor the greatest.

singers.Last().LastName.Dump("Last in the list");

singers
    .Last(s => s.BirthYear == 1954)
    .LastName.Dump("Last of those born in 1954");

try
{
    singers.Last(s => s.BirthYear == 2000).Dump("Born in 2000");
}
catch (InvalidOperationException error)
{
    error.Dump("Nobody matches");
}

// Try: sort by LastName first. Who is the last born in 1954
// now?
