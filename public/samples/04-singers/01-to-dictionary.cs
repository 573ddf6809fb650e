// ToDictionary: one per key
//
// ToDictionary runs the query, and files each element under
// a key, so that finding it later takes no search. Each key
// must be unique.

var lastNames = singers.ToDictionary(s => s.Id, s => s.LastName);

lastNames.Dump("Last names by id");
lastNames[3].Dump("Singer 3");

// lastNames[9] would throw a KeyNotFoundException.
lastNames.GetValueOrDefault(9).Dump("Singer 9");

try
{
    singers.ToDictionary(s => s.BirthYear).Dump("By year of birth");
}
catch (ArgumentException error)
{
    error.Dump("Two singers share a year");
}

// Try: change the last ToDictionary to ToLookup.
