// Sort with a comparer
//
// Strings sort by the current culture, which here is en-US:
// as in a dictionary, Abba comes before ACDC. A comparer puts
// another rule in its place.

bands.Order().Take(3).Dump("The usual order");

// By character code, every capital comes before every small
// letter.
bands.Order(StringComparer.Ordinal).Take(3).Dump("Ordinal order");

// Your own returns a negative number if a comes first, a
// positive one if b does, and 0 for a tie. Create makes an
// IComparer<string> of such a function.
string Shelved(string name) =>
    name.StartsWith("The ") ? name[4..] : name;
var ignoringThe = Comparer<string>.Create(
    (a, b) => Shelved(a).CompareTo(Shelved(b)));

bands
    .OrderBy(name => name, ignoringThe)
    .Where(name => name[0] is >= 'N' and <= 'T')
    .Dump("The Offspring, filed under O");

// Try: get the same order with no comparer, from
// OrderBy(Shelved).
