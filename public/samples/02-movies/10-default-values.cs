// A default of your own
//
// When nothing matches, First, Last and Single throw. Their
// OrDefault twins give the type's default instead: null for
// a string, 0 for an int. You can pass a better one.

var names = movies.Select(m => m.Name).ToList();
bool IsSequel(string name) => name.EndsWith(" 3");

names.FirstOrDefault(IsSequel).Dump("No default given");

names.FirstOrDefault(IsSequel, "No part 3").Dump("FirstOrDefault");
names.LastOrDefault(IsSequel, "Still none").Dump("LastOrDefault");
names.SingleOrDefault(IsSequel, "Not one").Dump("SingleOrDefault");

// Try: look for " 2". When something matches, the default
// is unused.
