using System.Runtime.CompilerServices;

await foreach (var number in Logged(5))
{
    Console.WriteLine($"got {number}");
    if (number == 2) break;
}
var canceler = new CancellationTokenSource();
try { await foreach (var number in Logged(5).WithCancellation(canceler.Token).ConfigureAwait(false)) canceler.Cancel(); }
catch (OperationCanceledException e) { Console.WriteLine(e.Message); }
Console.WriteLine(Logged(2).ToBlockingEnumerable().Sum());

await Print(Logged(9).Where(n => n % 2 == 0).Select((n, index) => n * 10 + index).Take(2));
await Print(Logged(2).Select(async (int n, CancellationToken token) => { await Task.Delay(1, token); return -n; }));
await Print(Logged(2).Zip(Logged(3)));
await Print(Logged(2).Intersect(AsyncEnumerable.Empty<int>().Concat(Logged(0))));
await Print(Logged(2).Except(Logged(1)));
await Print(Logged(2).ExceptBy(Logged(1), n => n - 1));
await Print(Logged(2).IntersectBy(Logged(1), n => n - 1));
await Print(Logged(2).Join(Logged(1), n => n, n => n, (a, b) => a + b));
await Show(() => Logged(2).SequenceEqualAsync(Logged(3)));
await Show(() => Logged(3).FirstAsync(n => n > 1));
await Show(() => Logged(3).SingleAsync());

var words = new[] { "pear", "fig", "Plum", "apple", "fig" }.ToAsyncEnumerable();
var numbers = AsyncEnumerable.Range(1, 5);
await Print(from word in words orderby word.Length descending, word select word);
await Print(from word in words group word by word.Length into g select $"{g.Key}:{g.Count()}");
await Print(from n in numbers join word in words on n equals word.Length select word);
await Print(from n in numbers join word in words on n equals word.Length into all select all.Count());
await Print(from n in numbers.Take(2) from m in new[] { 1, 2 } select n * m);
await Print(numbers.LeftJoin(words, n => n, word => word.Length, (n, word) => word ?? "-"));
await Print(words.Distinct().Order().Index());
await Print(words.DistinctBy(word => word.Length).Reverse().Append("z").Prepend("a"));
await Print(words.UnionBy(words, word => word[0]).GroupBy(word => word.Length, (length, all) => length * all.Count()));
await Print(new object[] { 1, "a", 2 }.ToAsyncEnumerable().OfType<int>());
await Print(words.CountBy(word => word.Length));
await Print(words.Take(2).SelectMany(word => word));
await Print(numbers.Skip(1).SkipLast(1).Union(numbers.TakeLast(2)).Except(AsyncEnumerable.Repeat(3, 2)));
await Print(numbers.SkipWhile(n => n < 2).TakeWhile(n => n < 5).Chunk(2).Select(chunk => chunk.Sum()));
await Print(numbers.Take(0).DefaultIfEmpty());
Console.WriteLine($"{await numbers.SumAsync()} {await numbers.AverageAsync()} {await numbers.MaxAsync()} {await words.MinByAsync(word => word.Length)} {await numbers.CountAsync(n => n > 2)}");
Console.WriteLine($"{await numbers.AllAsync(n => n > 1)} {await numbers.AnyAsync()} {await words.ContainsAsync("fig")} {await numbers.AggregateAsync((a, b) => a * b)} {await numbers.LastAsync()}");
Console.WriteLine($"{(await words.ToLookupAsync(word => word.Length))[3].Count()} {(await words.ToHashSetAsync()).Count} {numbers.ToArrayAsync().Result}");
await Show(() => words.ToDictionaryAsync(word => word));
await Show(() => numbers.FirstAsync(n => n > 9));
await Show(() => numbers.LastAsync(n => n > 9));
await Show(() => numbers.SingleAsync(n => n > 9));
await Show(() => numbers.SingleAsync(n => n > 1));
await Show(() => numbers.ElementAtAsync(9));
await Show(() => numbers.Take(0).AverageAsync());
await Show(() => numbers.Take(0).MinAsync());

async IAsyncEnumerable<int> Logged(int count, [EnumeratorCancellation] CancellationToken token = default)
{
    try
    {
        for (var number = 1; number <= count; number++)
        {
            await Task.Delay(1, token);
            Console.WriteLine($"giving {number} of {count}");
            yield return number;
        }
    }
    finally
    {
        await Task.Yield();
        Console.WriteLine($"closed {count}");
    }
}

async Task Print<T>(IAsyncEnumerable<T> source) => Console.WriteLine(string.Join(" ", await source.ToListAsync()));

async Task Show<T>(Func<ValueTask<T>> get)
{
    try { Console.WriteLine(await get()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
