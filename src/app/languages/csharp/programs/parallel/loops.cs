using System.Collections.Concurrent;

void Show<T>(IEnumerable<T> items) => Console.WriteLine(string.Join(" ", items));
void Report(ParallelLoopResult result) => Console.WriteLine($"{result.IsCompleted} [{result.LowestBreakIteration}]");

var one = new ParallelOptions { MaxDegreeOfParallelism = 1 };
var squares = new int[6];
Report(Parallel.For(0, squares.Length, i => squares[i] = i * i));
Show(squares);
Report(Parallel.For(5, 50, (i, state) => { if (i >= 8) state.Break(); }));
Report(Parallel.For(5L, 50L, (i, state) => state.Stop()));
Report(Parallel.ForEach(squares, (n, state) => { if (n > 5) state.Break(); }));
Report(Parallel.For(3, 3, i => Console.WriteLine("never")));
Parallel.For(0, 3, one, Console.WriteLine);
Parallel.ForEach("ab", one, (c, state, index) => Console.WriteLine($"{c}{index} {state.IsStopped} {state.ShouldExitCurrentIteration}"));

long total = 0;
Parallel.For(1, 1001, () => 0L, (i, state, local) => local + i, local => Interlocked.Add(ref total, local));
Parallel.For<long>(1L, 11L, one, () => 0, (i, state, local) => local + i, local => Interlocked.Add(ref total, local));
Parallel.ForEach(squares, () => 0, (n, state, local) => local + n, local => Interlocked.Add(ref total, local));
Parallel.ForEach(squares, one, () => 0L, (n, state, index, local) => local + n * index, local => Interlocked.Add(ref total, local));
Parallel.ForEach(Partitioner.Create(0, 100), range => { for (int i = range.Item1; i < range.Item2; i++) Interlocked.Increment(ref total); });
Console.WriteLine(total);
Parallel.ForEach(Partitioner.Create(0L, 10L, 4L), one, range => Console.WriteLine(range));

var counts = new ConcurrentDictionary<int, int>();
var gate = new object();
var list = new List<int>();
Parallel.ForEach(Enumerable.Range(1, 10), n => { counts.AddOrUpdate(n % 3, 1, (_, count) => count + 1); lock (gate) list.Add(n); });
Show(counts.OrderBy(pair => pair.Key));
Parallel.ForEach(list, one, n => list.Add(n));
Console.WriteLine(list.Count);
Parallel.Invoke(() => squares[0] = 7, () => squares[1] = 8);
Show(squares);

double fraction = 1.5;
string owner = null;
Console.WriteLine($"{Interlocked.CompareExchange(ref fraction, 2.5, 1.5)} {Interlocked.Exchange(ref fraction, 4)} [{Interlocked.CompareExchange(ref owner, "a", null)}] {Interlocked.Exchange(ref owner, "b")} {owner}");

int running = 0, most = 0;
var done = new ConcurrentQueue<int>();
await Parallel.ForEachAsync(squares, new ParallelOptions { MaxDegreeOfParallelism = 3 }, async (n, token) =>
{
    lock (gate) most = Math.Max(most, ++running);
    await Task.Delay(50, token);
    lock (gate) running--;
    done.Enqueue(n);
});
Console.WriteLine($"{most} {done.Sum()}");
await Parallel.ForAsync(1, 3, one, async (i, token) => { await Task.Yield(); Console.WriteLine(i); });
await Parallel.ForEachAsync(Slowly(), (n, token) => { done.Enqueue(n); return ValueTask.CompletedTask; });
Console.WriteLine(done.Sum());

async IAsyncEnumerable<int> Slowly()
{
    for (int n = 100; n <= 300; n += 100) { await Task.Delay(1); yield return n; }
    Console.WriteLine("read");
}
