// Distinct on instances
//
// Two instances of a class are different, however alike
// they look, unless you say what makes them equal.

string[] names = ["Bowie", "Berry", "Bowie"];
var artists = names.Select(name => new Artist(name)).ToList();

artists.Distinct().Dump("By reference: Bowie twice");

artists.Distinct(new SameName()).Dump("With a comparer");

// Anonymous types and records are equal by value, so they
// need no comparer.
names
    .Select(name => new { Name = name })
    .Distinct()
    .Dump("Anonymous objects");

class Artist(string name)
{
    public string Name { get; } = name;
}

class SameName : IEqualityComparer<Artist>
{
    public bool Equals(Artist? a, Artist? b) => a?.Name == b?.Name;

    public int GetHashCode(Artist a) => a.Name.GetHashCode();
}

// Try: DistinctBy(a => a.Name), which is often all that you
// need.
