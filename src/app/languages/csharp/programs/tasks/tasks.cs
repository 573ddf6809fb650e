var first = Step("first", 40);
var second = Step("second", 1);
Console.WriteLine($"both started: {first.Status}");
Console.WriteLine(string.Join(",", await Task.WhenAll(first, second)));
Console.WriteLine(Step("at once", 0).IsCompletedSuccessfully);
Console.WriteLine(Step("blocked on", 1).Result);
Console.WriteLine(await await Task.WhenAny(new TaskCompletionSource<int>().Task, Task.Run(() => 7)));
Console.WriteLine(await Task.Run(async () => { await Task.Yield(); return 8; }).ContinueWith(task => task.Result + 1).ConfigureAwait(false));
Console.WriteLine($"{await new ValueTask<int>(3)} {await default(ValueTask<int>)} {Task.Factory.StartNew(() => Task.FromResult(4)).Unwrap().Result} {await Depth(500)}");

var failed = Task.WhenAll(Fail("a"), Fail("b"));
await Report(() => failed);
await Report(async () => failed.Wait());
await Report(async () => Fail("c").GetAwaiter().GetResult());
await Report(() => (Task)null);
await Report(() => Task.Delay(-2));
await Report(async () => Thread.Sleep(-2));
await Report(async () => new SemaphoreSlim(1, 1).Release());
await Report(() => Task.Delay(-1).WaitAsync(TimeSpan.FromMilliseconds(1)));
await Report(async () => Task.CompletedTask.Start());
Console.WriteLine($"{failed.Status} {failed.Exception.InnerExceptions.Count}");

var source = new TaskCompletionSource<string>();
var waiting = Print(source.Task);
source.SetResult("continued inside SetResult");
Console.WriteLine("after SetResult");
await Report(async () => source.SetResult("again"));

using var canceler = new CancellationTokenSource(1);
var delay = Task.Delay(10_000, canceler.Token);
await Report(() => delay);
await Report(async () => delay.Wait());
await Report(async () => canceler.Token.ThrowIfCancellationRequested());
await Report(() => Task.Run(() => Console.WriteLine("never"), canceler.Token));
var stranger = Task.Factory.StartNew(() => canceler.Token.ThrowIfCancellationRequested());
await Report(() => stranger);
Console.WriteLine($"{delay.Status} {stranger.Status}");

var outer = new CancellationTokenSource();
var linked = CancellationTokenSource.CreateLinkedTokenSource(outer.Token);
linked.Token.Register(() => Console.WriteLine("registered first"));
linked.Token.Register(() => Console.WriteLine("registered last"));
outer.Cancel();

var timed = new CancellationTokenSource(1);
while (!timed.Token.IsCancellationRequested) { }

var gate = new SemaphoreSlim(2);
int inside = 0, most = 0, balance = 100;
await Task.WhenAll(Enumerable.Range(0, 5).Select(async _ =>
{
    await gate.WaitAsync();
    var now = Interlocked.Increment(ref inside);
    lock (gate) most = Math.Max(most, now);
    await Task.Delay(5);
    Interlocked.Decrement(ref inside);
    gate.Release();
}));
Task.WaitAll(Enumerable.Range(0, 3).Select(_ => Task.Run(() =>
{
    lock (gate)
    {
        if (balance < 60) return;
        Thread.Sleep(1);
        balance -= 60;
    }
})));
Console.WriteLine($"{most} {gate.CurrentCount} {balance}");

await foreach (var done in Task.WhenEach(Step("slow", 40), Step("quick", 1))) Console.WriteLine(done.Result);

async Task<int> Step(string name, int milliseconds)
{
    Console.WriteLine($"{name} starts");
    await Task.Delay(milliseconds);
    return name.Length;
}

async Task<int> Depth(int levels)
{
    await Task.Yield();
    return levels == 0 ? 0 : 1 + await Depth(levels - 1);
}

async Task Fail(string message) => throw new InvalidOperationException(message);

async Task Print(Task<string> text) => Console.WriteLine(await text);

async Task Report(Func<Task> run)
{
    try { await run(); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
