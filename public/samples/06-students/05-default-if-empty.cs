// DefaultIfEmpty
//
// DefaultIfEmpty lets a sequence through as it is, unless
// it is empty. Then it gives one element in its place: a
// stand-in.

IEnumerable<string> NamesIn(int standardId) =>
    students
        .Where(s => s.StandardId == standardId)
        .Select(s => s.Name);

NamesIn(1).DefaultIfEmpty("nobody").Dump("Standard 1");
NamesIn(3).DefaultIfEmpty("nobody").Dump("Standard 3");

// It keeps Max, Min and Average from throwing on nothing.
students
    .Where(s => s.StandardId == 3)
    .Select(s => s.Age)
    .DefaultIfEmpty(0)
    .Max()
    .Dump("The highest age in Standard 3");

// Try: leave out "nobody", and the 0. The stand-in is then
// the type's default: null for a string, 0 for an int.
