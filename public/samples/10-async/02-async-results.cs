// Waiting for a result
//
// Operators that give a value end in Async, and return a
// ValueTask. await waits for the value.

async IAsyncEnumerable<Movie> Download()
{
    foreach (var movie in movies)
    {
        await Task.Delay(50);
        yield return movie;
    }
}
var names = Download().Select(m => m.Name);

(await names.CountAsync()).Dump("CountAsync");
(await names.FirstAsync(n => n.Length < 7)).Dump("FirstAsync");
(await names.Take(2).ToArrayAsync()).Dump("ToArrayAsync");

await foreach (var name in names.Skip(4))
    Console.WriteLine(name);

// Try: leave out the await before foreach, and read the
// error.
