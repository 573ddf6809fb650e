string[] words = ["fig", "Fig", "kiwi", "yam", "FIG"];
var ignoreCase = StringComparer.OrdinalIgnoreCase;
Show(() => new[] { new[] { 1 }, new[] { 1 } }.Distinct().Count());
Show(() => new[] { new Plain(), new Plain() }.Distinct().Count());
Show(() => new[] { new Half(1), new Half(1) }.Distinct().Count());
Show(() => new[] { new Half(1) }.Contains(new Half(1)));
Show(() => new Half[] { new Whole(1), new Whole(1) }.Distinct().Count());
Show(() => new[] { new Point(1, 2), new Point(1, 2), null, null }.Distinct());
Show(() => new object[] { 1, 1L, 1.0, 1, "1", '1', null }.Distinct());
Show(() => new[] { 1.0m, 1.00m, 2m }.Distinct());
Show(() => new[] { 0.0, -0.0 }.Distinct());
Show(() => words.Distinct(ignoreCase));
Show(() => words.Distinct(new ByLength()));
Show(() => words.DistinctBy(w => w[0]));
Show(() => words.Union(["pear", "YAM"], ignoreCase));
Show(() => words.Intersect(["FIG"], ignoreCase));
Show(() => words.Except(["FIG"], null));
Show(() => words.UnionBy(["melon", "pear"], w => w.Length));
Show(() => words.IntersectBy([4], w => w.Length));
Show(() => words.ExceptBy([4], w => w.Length));
Show(() => (words.Contains("KIWI"), words.Contains("KIWI", ignoreCase), words.ToHashSet(ignoreCase).AsEnumerable().Contains("KIWI")));
Show(() => words.ToHashSet(ignoreCase).AsEnumerable().Contains("KIWI", null));
Show(() => words.Distinct(ignoreCase).ToDictionary(w => w, ignoreCase).Keys.AsEnumerable().Contains("KIWI"));
Show(() => (words.SequenceEqual(words.ToList()), new[] { new[] { 1 } }.SequenceEqual([[1]]), "abc".SequenceEqual(['a', 'b', 'c'])));
Show(() => words.GroupBy(w => new { w.Length, Upper = w.ToUpper() }).Select(g => $"{g.Key} {g.Count()}"));
Show(() => words.GroupBy(w => (w.Length, w[0] > 'Z')).Select(g => $"{g.Key} {g.Count()}"));
Show(() => words.GroupBy(w => new { Letters = w.ToCharArray() }).Count());
Show(() => words.GroupBy(w => new { Inner = new { w.Length }, Ratio = double.NaN, Price = 1.0m }).Count());
Show(() => words.GroupBy(w => w, w => w[0], ignoreCase));
Show(() => words.GroupBy(w => w.Length, (length, all) => length * all.Count()));
Show(() => words.GroupBy(w => w, w => w[1], (key, all) => key + string.Concat(all), ignoreCase));
Show(() => words.GroupBy(w => w.Length > 3 ? null : "short").Select(g => g.Key));
Show(() => words.CountBy(w => w, ignoreCase));
Show(() => words.CountBy(w => (string)null));
Show(() => words.AggregateBy(w => w.Length, "", (text, w) => text + w));
Show(() => words.AggregateBy(w => w.Length, length => length * 100, (total, w) => total + 1));
Show(() => words.Join(words, a => a, b => b, (a, b) => a + b, ignoreCase).Count());
Show(() => new string[] { null }.Join(new string[] { null }, a => a, b => b, (a, b) => 1));
Show(() => new string[] { null }.Join(new string[] { null }, a => new { a }, a => new { a }, (a, b) => 1));
var lookup = words.ToLookup(w => w, w => w[0], ignoreCase);
Show(() => (lookup.Count, lookup.Contains("YAM"), lookup.Contains("x"), lookup["fIg"].Count(), lookup["x"].Count(), lookup.First().Key));
Show(() => words.ToDictionary(w => w.Length));
Show(() => words.ToDictionary(w => (string)null));
Show(() => words.ToDictionary(w => w, w => w.Length));
Show(() => words.CountBy(w => w.Length).ToDictionary());
Show(() => words.Index().ToDictionary());

static string Text(object value) => value switch
{
    null => "null",
    string text => text,
    System.Collections.IEnumerable items => $"[{string.Join(", ", items.Cast<object>().Select(Text))}]",
    _ => value.ToString(),
};

static void Show(Func<object> run)
{
    try { Console.WriteLine(Text(run())); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message} {e.InnerException?.Message}".Trim()); }
}

record Point(int X, int Y);

class Plain { public int Id; }

class Half(int id)
{
    public int Id = id;
    public override bool Equals(object other) => other is Half half && half.Id == Id;
}

class Whole(int id) : Half(id)
{
    public override int GetHashCode() => Id;
}

class ByLength : IEqualityComparer<string>
{
    public bool Equals(string a, string b) => a.Length == b.Length;
    public int GetHashCode(string text) => text.Length;
}
