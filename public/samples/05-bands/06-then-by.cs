// Break ties with ThenBy
//
// ThenBy breaks the ties that the sort before it left. A
// second OrderBy sorts everything anew, so its key becomes
// the main one.

var some = bands.Where(name => name.Length <= 5).ToList();

some
    .OrderBy(name => name.Length)
    .ThenBy(name => name)
    .Dump("By length, then by name");

var byLength = some.OrderBy(name => name.Length).ToList();
byLength
    .OrderBy(name => name)
    .Dump("Sorted again: the lengths are mixed");

// OrderBy is stable: ties stay in the order that they came
// in. A list's own Sort does not promise that.
byLength.Dump("By length alone");

// Try: use ThenByDescending in the first query.
