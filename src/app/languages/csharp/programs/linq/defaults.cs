int[] none = [];
int[] some = [3, 0, 5, 8];
string[] noWords = [];
int?[] maybe = [null, 4, null];
Show(() => (none.FirstOrDefault(), none.LastOrDefault(), none.SingleOrDefault(), none.ElementAtOrDefault(2)));
Show(() => (none.FirstOrDefault(7), none.LastOrDefault(7), none.SingleOrDefault(7), some.FirstOrDefault(x => x > 9, -1)));
Show(() => (some.LastOrDefault(x => x < 5, -1), some.SingleOrDefault(x => x > 5), some.ElementAtOrDefault(^1), some.ElementAtOrDefault(-1)));
Show(() => noWords.FirstOrDefault());
Show(() => maybe.FirstOrDefault(9));
Show(() => (new bool[0].FirstOrDefault(), new decimal[0].LastOrDefault(), new long[0].FirstOrDefault(), new Day[0].FirstOrDefault()));
Show(() => new (int, string)[0].FirstOrDefault());
Show(() => new Dictionary<string, int>().FirstOrDefault());
Show(() => new Func<int>[0].FirstOrDefault(() => 4)());
Show(() => none.DefaultIfEmpty());
Show(() => noWords.DefaultIfEmpty());
Show(() => none.DefaultIfEmpty(4));
Show(() => some.LeftJoin(new[] { 5 }, x => x, y => y, (x, y) => x * 10 + y));
Show(() => some.RightJoin(new[] { 5, 6 }, x => x, y => y, (x, y) => x * 10 + y));
Show(() => some.GroupJoin(new[] { 5, 5 }, x => x, y => y, (x, ys) => ys.DefaultIfEmpty().Sum()));
Show(() => none.First());
Show(() => some.Last(x => x > 9));
Show(() => some.Single());
Show(() => some.SingleOrDefault(x => x > 0));
Show(() => some.ElementAt(4));
Show(() => some.ToList().ElementAt(^5));
Show(() => some.Where(x => true).ElementAt(4));
Show(() => (some.ElementAt(^2), some.Where(x => x > 0).ElementAt(1)));
Show(() => none.Aggregate((a, b) => a + b));
Show(() => (some.Aggregate((a, b) => a - b), some.Aggregate("", (a, b) => a + b), some.Aggregate(1L, (a, b) => a + b, a => a / 2.0)));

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

enum Day { Sunday, Monday, Friday }
