// Endless work, and how to end it
//
// Give a parallel query a source that ends, or a CancellationToken.
// Take is not enough: in .NET, other threads may go on searching.

bool IsPerfect(int n)
{
    var sum = 0;
    for (var d = 1; d <= n / 2; d++)
        if (n % d == 0) sum += d;
    return sum == n;
}

ParallelEnumerable.Range(1, 10_000)
    .AsOrdered()
    .Where(IsPerfect)
    .Dump("The first perfect numbers");

using var timeout = new CancellationTokenSource(500);
try
{
    Enumerable.InfiniteSequence(1, 2)
        .AsParallel()
        .WithCancellation(timeout.Token)
        .Any(IsPerfect);
}
catch (OperationCanceledException)
{
    Console.WriteLine("No odd one in half a second.");
}

// Try: leave out WithCancellation. You will want Stop.
