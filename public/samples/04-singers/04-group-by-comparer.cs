// Group with a comparer
//
// A comparer decides which keys count as the same. Keys
// that it calls equal must have the same hash code, or they
// may never be compared.

// A group's key is the first that was seen: 1954, and not
// 1950.
singers
    .GroupBy(s => s.BirthYear, s => s.LastName, new SameDecade())
    .Dump("Born in the same decade");

// For text, comparers come ready-made.
string[] votes = ["Bowie", "BERRY", "bowie", "Berry", "BOWIE"];
votes
    .GroupBy(vote => vote, StringComparer.OrdinalIgnoreCase)
    .Dump("Votes, however they were typed");

class SameDecade : IEqualityComparer<int>
{
    public bool Equals(int a, int b) => a / 10 == b / 10;

    public int GetHashCode(int year) => year / 10;
}

// Try: make GetHashCode return the year itself, and watch a
// group split.
