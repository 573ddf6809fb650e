// Pages on demand
//
// Many services answer a page at a time. Hide the paging in
// an iterator, and a query fetches only the pages that it
// needs.

async Task<string[]> FetchPage(int number)
{
    Console.WriteLine($"Fetching page {number}");
    await Task.Delay(100);
    return bands.Skip((number - 1) * 5).Take(5).ToArray();
}

async IAsyncEnumerable<string> AllBands()
{
    for (var number = 1; ; number++)
    {
        var page = await FetchPage(number);
        if (page.Length == 0) yield break;
        foreach (var name in page) yield return name;
    }
}

var found = await AllBands()
    .Where(name => name.StartsWith('M'))
    .Take(3)
    .ToArrayAsync();

found.Dump("Three bands, from three of the six pages");

// Try: ask for CountAsync() in place of Take and
// ToArrayAsync. How many pages does that fetch?
