foreach (var seed in new[] { 0, 42, -7, int.MaxValue, int.MinValue })
{
    var random = new Random(seed);
    Console.WriteLine($"{random.Next()} {random.Next(100)} {random.Next(-5, 5)} {random.Next(int.MinValue, int.MaxValue)} {random.NextDouble()} {random.NextSingle()} {random.NextInt64()} {random.NextInt64(5, 1000)}");
    int[] items = [1, 2, 3, 4, 5, 6];
    var bytes = new byte[4];
    random.Shuffle(items);
    random.NextBytes(bytes);
    Console.WriteLine($"{string.Join("", items)} {string.Join("", random.GetItems(items, 5))} {Convert.ToHexString(bytes)} {Enumerable.Range(0, 500).Sum(_ => random.Next(1000))}");
}
Console.WriteLine(Random.Shared.Next(1, 7) is >= 1 and <= 6);
Try(() => new Random().Next(-1));
Try(() => new Random().Next(5, 1));

static void Try(Func<object> compute)
{
    try { Console.WriteLine(compute()); }
    catch (Exception error) { Console.WriteLine($"{error.GetType().Name}: {error.Message}"); }
}
