// When sources are read and closed, and when callbacks run.
var list = new List<int> { 3, 1, 2 };

Trace("nothing", () => Read("a").Where(n => Say("w", n) > 1).OrderBy(n => Say("k", n)).GroupBy(n => Say("g", n)));
Trace("stream", () => Read("a").Where(n => Say("w", n) > 1).Select(n => Say("s", n)).ToList());
Trace("first", () => Read("a").Select(n => Say("s", n)).First(n => n < 3));
Trace("take", () => Read("a").Take(2).ToList());
Trace("take none", () => Read("a").Take(0).ToList());
Trace("take while", () => Read("a").TakeWhile(n => Say("t", n) > 1).ToList());
Trace("skip last", () => Read("a").SkipLast(1).Select(n => Say("s", n)).ToList());
Trace("sort", () => Read("a").OrderBy(n => Say("k", n)).ThenBy(n => Say("t", n)).Select(n => Say("s", n)).ToList());
Trace("sorted first", () => list.OrderBy(n => Say("k", n)).First());
Trace("group", () => Read("a").GroupBy(n => Say("k", n) % 2, n => Say("e", n), (key, all) => Say("r", key)).ToList());
Trace("join", () => Read("a").Join(Read("b"), n => Say("o", n), n => Say("i", n), (a, b) => Say("r", a)).ToList());
Trace("right join", () => Read("a").RightJoin(Read("b"), n => Say("o", n), n => Say("i", n), (a, b) => Say("r", a)).First());
Trace("group join", () => Read("a").GroupJoin(Read("b"), n => Say("o", n), n => Say("i", n), (a, b) => Say("r", a)).First());
Trace("many", () => Read("a").SelectMany(n => Read("b")).Take(4).ToList());
Trace("zip", () => Read("a").Zip(Read("b").Take(2)).ToList());
Trace("concat", () => Read("a").Concat(Read("b")).Take(4).ToList());
Trace("except", () => Read("a").Except(Read("b").Take(1)).ToList());
Trace("intersect", () => Read("a").Intersect(Read("b")).First());
Trace("union", () => Read("a").Union(Read("b")).ToList());
Trace("distinct", () => Read("a").Distinct().First());
Trace("chunk", () => Read("a").Chunk(2).First());
Trace("reverse", () => Read("a").Reverse().First());
Trace("equal", () => Read("a").SequenceEqual(Read("b").Skip(1)));
Trace("single", () => Read("a").SingleOrDefault(n => Say("p", n) == 1));
Trace("count", () => list.Select(n => Say("s", n)).Count());
Trace("last", () => list.Last(n => Say("p", n) == 1));
Trace("any", () => Read("a").Any());
Trace("max", () => Read("a").Max(n => Say("s", n)));
Trace("max by", () => Read("a").MaxBy(n => Say("k", n)));
Trace("average", () => Read("a").Average(n => Say("s", n)));
Trace("dictionary", () => Read("a").ToDictionary(n => Say("k", n), n => Say("v", n)));
Trace("count by", () => Read("a").CountBy(n => Say("k", n)).First());
Trace("twice", () => { var query = Read("a").Select(n => Say("s", n)); return query.Sum() + query.Sum(); });
Trace("by hand", () => { using var cursor = Read("a").Select(n => Say("s", n)).GetEnumerator(); Say("opened", 0); return cursor.MoveNext(); });

var queries = new List<IEnumerable<int>>();
for (var limit = 0; limit < 2; limit++) queries.Add(list.Where(n => n > limit));
Console.WriteLine(string.Join(",", queries.Select(query => query.Count())));

static void Trace(string title, Func<object> run)
{
    Console.Write($"{title}:");
    run();
    Console.WriteLine();
}

static int Say(string step, int value)
{
    Console.Write($" {step}{value}");
    return value;
}

static IEnumerable<int> Read(string name)
{
    try
    {
        foreach (var n in new[] { 3, 1, 2 }) yield return Say(name, n);
    }
    finally
    {
        Console.Write($" /{name}");
    }
}
