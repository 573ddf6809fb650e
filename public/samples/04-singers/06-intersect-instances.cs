// Intersect on instances
//
// Intersect keeps what two sequences have in common.
// Instances that were made apart are never the same object,
// so it needs a comparer.

Artist[] friday = [new("Mercury"), new("Bowie")];
Artist[] saturday = [new("Bowie"), new("Charles")];

friday.Intersect(saturday).Dump("By reference: nobody");

// Create (.NET 8) makes a comparer without a class.
var sameName = EqualityComparer<Artist>.Create(
    (a, b) => a?.Name == b?.Name,
    artist => artist.Name.GetHashCode());
friday.Intersect(saturday, sameName).Dump("On both nights");

class Artist(string name)
{
    public string Name { get; } = name;
}

// Try: override Equals and GetHashCode in Artist. The first
// query changes.
