using System.Collections.Concurrent;

void Run(Action action)
{
    try { action(); Console.WriteLine("no exception"); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}

int[] numbers = [1, 2, 3, 4];
var query = numbers.AsParallel();
var empty = new int[0].AsParallel();
var failing = query.Select(n => 1 / (n - 1));

// An operator's own complaint is not wrapped.
Run(() => query.First(n => n > 9));
Run(() => empty.Last());
Run(() => query.SingleOrDefault());
Run(() => empty.Min());
Run(() => empty.Average());
Run(() => empty.Aggregate((a, b) => a + b));
Run(() => query.ElementAt(9));
Run(() => query.ElementAt(-1));

Run(() => failing.ToList());
Run(() => failing.Max());
Run(() => { foreach (var n in failing) { } });
Run(() => { foreach (var n in query) throw new FormatException("in the loop"); });
Run(() => query.Max(n => n == 1 ? new int[0].First() : n));
Run(() => new[] { int.MaxValue, int.MaxValue }.AsParallel().Sum());
Run(() => query.ToDictionary(n => 1));
Run(() => new object[] { 1, "a" }.AsParallel().Cast<int>().ToList());
Run(() => new object[] { new(), new() }.AsParallel().WithDegreeOfParallelism(1).OrderBy(x => x).ToList());
Run(() => query.Aggregate(() => 0, (a, n) => a, (a, b) => a, total => 1 / total));
Run(() => query.ForAll(n => { if (n == 2) throw new FormatException("two"); }));
Run(() => failing.AsSequential().AsParallel().ToList());
Run(() => query.Take(1).ForAll(n => failing.Sum()));
Run(() => Parallel.For(0, 1, i => failing.Sum()));

Run(() => failing.AsOrdered());
Run(() => query.WithDegreeOfParallelism(2).AsOrdered());
Run(() => query.WithDegreeOfParallelism(0));
Run(() => query.WithDegreeOfParallelism(513));
Run(() => query.WithDegreeOfParallelism(1).Select(n => n).WithDegreeOfParallelism(2));
Run(() => query.WithCancellation(new CancellationTokenSource().Token).WithCancellation(new CancellationTokenSource().Token));
Run(() => query.WithMergeOptions((ParallelMergeOptions)9));
Run(() => query.Concat(numbers));
Run(() => query.Where((Func<int, bool>)null));
Run(() => query.Count(null));
Run(() => ((int[])null).AsParallel());
Run(() => ParallelEnumerable.Range(1, -1));
Run(() => ParallelEnumerable.Repeat(1, -1));

var canceled = new CancellationToken(true);
Run(() => empty.WithCancellation(canceled).Count());
Run(() => query.ForAll(n => { if (n == 1) canceled.ThrowIfCancellationRequested(); }));
Run(() =>
{
    var source = new CancellationTokenSource();
    query.Where(n => { source.Cancel(); return false; }).WithCancellation(source.Token).ToList();
});
Run(() => ParallelEnumerable.Range(0, int.MaxValue).Where(n => n < 0).WithCancellation(new CancellationTokenSource(100).Token).Any());

var one = new ParallelOptions { MaxDegreeOfParallelism = 1 };
Run(() => one.MaxDegreeOfParallelism = 0);
Run(() => one.MaxDegreeOfParallelism = -2);
Run(() => Parallel.For(0, 3, new ParallelOptions { CancellationToken = canceled }, i => { }));
Run(() => Parallel.For(0, 0, new ParallelOptions { CancellationToken = canceled }, i => { }));
Run(() => Parallel.For(0, long.MaxValue, new ParallelOptions { CancellationToken = new CancellationTokenSource(20).Token }, i => { }));
Run(() => Parallel.For(0, 1, (i, state) => { state.Break(); state.Stop(); }));
Run(() => Parallel.For(0, 1, (i, state) => { state.Stop(); state.Break(); }));
Run(() => Parallel.For(0, 1, () => 0, (i, state, local) => throw new Exception("body"), local => Console.WriteLine("finally")));
Run(() => Parallel.ForEach(numbers.Select(n => 1 / (n - 1)), one, n => { }));
Run(() => Parallel.Invoke(one, () => throw new Exception("a"), () => Console.WriteLine("b"), () => throw new Exception("c")));
Run(() => Parallel.Invoke(() => { }, null));
Run(() => Partitioner.Create(0, 0));
Run(() => Partitioner.Create(0, 5, 0));

Run(() => Parallel.ForEachAsync(numbers, one, async (n, token) => { await Task.Yield(); throw new Exception("step " + n); }).GetAwaiter().GetResult());
Run(() => Parallel.ForEachAsync(numbers, canceled, async (n, token) => await Task.Yield()).GetAwaiter().GetResult());
Run(() => Parallel.ForEachAsync(numbers, new ParallelOptions { MaxDegreeOfParallelism = 2 }, async (n, token) =>
{
    if (n == 2) throw new Exception("two");
    await Task.Delay(5000, token);
}).Wait());
