using System.Globalization;

string[] words = ["zoo", "Äpfel", "apple", "Apple", null, "_x", "10", "9"];
Show(() => words.Order());
Show(() => words.OrderDescending(StringComparer.Ordinal));
Show(() => words.OrderBy(w => w?.Length).ThenByDescending(w => w));
Show(() => words.OrderByDescending(w => w == null).ThenBy(w => w, StringComparer.OrdinalIgnoreCase));
Show(() => "Hello, World".Order());
Show(() => new[] { 2.5m, 10m, -1m }.OrderDescending());
Show(() => new[] { (2, "a"), (1, "b"), (1, "A") }.Order());
Show(() => new[] { 5L, long.MinValue, 3L }.Order());
Show(() => new[] { new Version2(2), new Version2(1) }.Order().Select(v => v.Number));
Show(() => Enumerable.Range(0, 300).Select(n => $"{(char)('a' + n % 26)}{n}").Order().Skip(100).Take(4));
Show(() => Enumerable.Range(0, 50).Shuffle().Order().SequenceEqual(Enumerable.Range(0, 50)));
Show(() => words.Reverse());

var sorted = words.Order();
CultureInfo.CurrentCulture = new CultureInfo("sv-SE");
Show(() => sorted);
Show(() => words.Max());
CultureInfo.CurrentCulture = new CultureInfo("en-US");

var plain = new[] { new Plain(), new Plain(), new Plain() }.OrderBy(p => p);
Show(() => plain.ToList());
Show(() => plain.ThenBy(p => 1).First());
Show(() => plain.First(p => true));
Show(() => plain.Last());
Show(() => plain.Take(2).ToList());
Show(() => plain.Skip(1).Take(1).First());
Show(() => plain.ElementAt(1));
Show(() => new[] { new Plain(), new Plain() }.Max());
Show(() => new[] { 1, 2 }.OrderBy(n => new { n }).ToArray());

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

class Plain { }

class Version2(int number) : IComparable<Version2>
{
    public int Number = number;
    public int CompareTo(Version2 other) => Number - other.Number;
}
