// Callbacks that wait
//
// On an async sequence, a callback may be async. It then
// also takes a CancellationToken. Each call is awaited before
// the next begins: in order, and never several at once.

async Task<int> FetchTotal(Singer singer, CancellationToken token)
{
    Console.WriteLine($"Asking about {singer.LastName}");
    await Task.Delay(100, token);
    return concerts
        .Where(c => c.SingerId == singer.Id)
        .Sum(c => c.ConcertCount);
}

var busy = await singers
    .ToAsyncEnumerable()
    .Where(async (s, token) => await FetchTotal(s, token) > 150)
    .Select(s => s.LastName)
    .Take(2)
    .ToArrayAsync();

busy.Dump("The first two with over 150 concerts");

// Try: Take(1), and see how many singers are asked about.
