// Cancellation
//
// A CancellationToken asks for work to stop. The source has
// to watch it: here it passes the token on to Task.Delay.

using System.Runtime.CompilerServices;

// The attribute says where the reader's token should go.
async IAsyncEnumerable<string> Stalled(
    [EnumeratorCancellation] CancellationToken token = default)
{
    yield return "Titanic";
    yield return "Avatar";
    await Task.Delay(Timeout.Infinite, token);  // no more answers
}

using var timeout = new CancellationTokenSource(500);

try
{
    var names = Stalled().WithCancellation(timeout.Token);
    await foreach (var name in names)
        Console.WriteLine($"Received {name}");
}
catch (OperationCanceledException error)
{
    error.Dump("Gave up after half a second");
}

// Try: replace the loop with
// await Stalled().CountAsync(timeout.Token);
