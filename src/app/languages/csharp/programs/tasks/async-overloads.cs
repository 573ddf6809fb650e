async IAsyncEnumerable<int> Count(string name, int count)
{
    try
    {
        for (var n = 1; n <= count; n++)
        {
            await Task.Yield();
            Console.Write($"{name}{n} ");
            yield return n;
        }
    }
    finally { Console.Write($"/{name} "); }
}
async Task Show<T>(IAsyncEnumerable<T> items)
{
    await foreach (var item in items) Console.Write($"[{item}] ");
    Console.WriteLine();
}
async Task Try<T>(Func<ValueTask<T>> run)
{
    try { Console.WriteLine(await run()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

await Show(AsyncEnumerable.Sequence(1m, 2m, 0.5m));
await Show(AsyncEnumerable.InfiniteSequence(5L, -2L).Take(4));
await Show(Count("a", 5).Shuffle().Order());
foreach (var range in new[] { 1..3, 3..1, 1..^2, ^3.., ^3..4, ^3..^1, ^1..^2, ^0.., ^9..1, 7..9 })
    await Show(Count("a", 5).Take(range));
await Show(Count("a", 3).Zip(Count("b", 2), Count("c", 3)).Select(t => $"{t.Third}{t}"));
await Show(Count("a", 3).RightJoin(Count("b", 3), a => a % 2, b => b, (a, b) => (a, b)));
await Show(Count("a", 3).RightJoin(Count("b", 0), a => a, b => b, (a, b) => a + b));
await Show(Count("a", 5).GroupBy(n => n % 2, n => n * 1.5m, (key, parts) => (key, parts.Sum())));
await Show(Count("a", 5).AggregateBy(n => n % 2, "", (text, n) => text + n));
await Show(Count("a", 5).AggregateBy(n => n % 3, key => key * 100, (sum, n) => sum + n));
await Show(Count("a", 3).AggregateBy(async (n, _) => n > 1, 0, async (sum, n, _) => sum + n));

foreach (var count in new[] { 0, 1, 4 })
{
    await Try(() => Count("a", count).FirstOrDefaultAsync(-1));
    await Try(() => Count("a", count).FirstOrDefaultAsync(n => n > 1, -1));
    await Try(() => Count("a", count).LastOrDefaultAsync(-1));
    await Try(() => Count("a", count).LastOrDefaultAsync(async (n, _) => n % 3 == 0, -1));
    await Try(() => Count("a", count).SingleOrDefaultAsync(-1));
    await Try(() => Count("a", count).SingleOrDefaultAsync(n => n > 1, -1));
    await Try(() => Count("a", count).ElementAtAsync(^2));
    await Try(() => Count("a", count).ElementAtAsync(new Index(1)));
    await Try(() => Count("a", count).ElementAtOrDefaultAsync(^0));
    await Try(() => Count("a", count).AggregateAsync(1, (product, n) => product * n, p => $"<{p}>"));
}

Console.WriteLine(string.Join(" ", await Count("a", 2).Select(n => (n, "x")).ToDictionaryAsync()));
Console.WriteLine(string.Join(" ", await Count("a", 3).CountBy(n => n % 2).ToDictionaryAsync()));
await Try(() => Count("a", 3).Select(n => (0, n)).ToDictionaryAsync());
Console.WriteLine(string.Join(" ", (await Count("a", 4).ToLookupAsync(n => n % 2, n => n * 10))[0]));
