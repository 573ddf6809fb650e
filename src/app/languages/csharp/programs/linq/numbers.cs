using System.Numerics;

Show(() => new[] { int.MaxValue, 1, -5 }.Sum());
Show(() => new[] { int.MaxValue, 1 }.Sum(x => (long)x));
Show(() => new[] { long.MaxValue, 1 }.Sum());
Show(() => new[] { long.MaxValue, 1 }.Average());
Show(() => new[] { int.MaxValue, int.MaxValue }.Average());
Show(() => new[] { decimal.MaxValue, 1 }.Sum());
Show(() => (new[] { 1e8f, 3f, 3f, 3f }.Sum(), new[] { .1f, .2f, .4f }.Average(), new[] { .1, .2 }.Sum()));
Show(() => (new[] { 1.10m, 2.5m }.Sum(), new[] { 1m, 1m, 2m }.Average(), new[] { 1L, 2L }.Average()));
Show(() => (new int[0].Sum(), new long[0].Sum() + 1, new decimal[0].Sum(), new double?[] { null }.Sum(), new long?[] { null, 2 }.Sum()));
Show(() => (new int?[] { 1, null, 2 }.Average(), new decimal?[] { null, 3 }.Average(), new float?[] { null, 1.5f }.Max()));
Show(() => new int?[0].Average());
Show(() => new int?[] { null }.Average());
Show(() => new int[0].Average());
Show(() => new decimal[0].Average());
Show(() => new int[0].Max());
Show(() => new string[0].Min(s => s.Length));
Show(() => new int?[0].Max());
Show(() => new string[0].Max());
Show(() => new int[0].MinBy(x => x));
Show(() => new string[0].MaxBy(s => s.Length));
Show(() => new[] { 1, 2 }.MaxBy(x => (string)null));
Show(() => new[] { new int[0] }.Max(inner => (int?)inner.First()));
double[] odd = [1, double.NaN, 2];
Show(() => (odd.Min(), odd.Max(), odd.MinBy(x => x), odd.MaxBy(x => x), odd.Sum()));
Show(() => odd.Order());
Show(() => odd.Concat(odd).Distinct());
Show(() => (new[] { "b", null, "A", "a" }.Min(), new[] { "b", "B" }.Max(), "hello".Max(), new[] { 2.50m, 2.5m }.Max()));
Show(() => new[] { "b", "B" }.Max(StringComparer.Ordinal));
Show(() => (new[] { Day.Friday, Day.Monday }.Min(), new[] { (1, "b"), (1, "a") }.Min(), new byte[] { 1, 200 }.Max(b => b)));
Show(() => ("abc".Sum(c => c), new[] { "a", "bcd" }.Average(s => s.Length), "abc".LongCount(c => c > 'a')));
Show(() => Enumerable.Range(int.MaxValue, 2));
Show(() => Enumerable.Range(int.MaxValue, 1));
Show(() => Enumerable.Range(1, -1));
Show(() => Enumerable.Repeat('x', 3));
Show(() => Enumerable.Repeat('x', -1));
Show(() => Enumerable.Sequence(10, 1, -4));
Show(() => Enumerable.Sequence<byte>(250, 255, 4));
Show(() => Enumerable.Sequence(0, 0.5, 0.1));
Show(() => Enumerable.Sequence(0, 0.5f, 0.1f));
Show(() => Enumerable.Sequence(0, 0.5m, 0.1m));
Show(() => Enumerable.Sequence(1L, 5L, 2L));
Show(() => Enumerable.Sequence(1, 5, 0));
Show(() => Enumerable.Sequence(1m, 5m, -1m));
Show(() => Enumerable.InfiniteSequence(int.MaxValue - 1, 1).Take(3));
Show(() => Enumerable.InfiniteSequence(BigInteger.Pow(10, 20), BigInteger.One).Take(2));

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
