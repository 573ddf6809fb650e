// Ties in a stream
//
// Finding all the winners usually takes two passes: one for
// the best value, and one for those who have it. A stream
// may be slow to read twice, or impossible.

var downloads = 0;
async IAsyncEnumerable<Movie> Download()
{
    downloads++;
    await Task.Delay(50);
    foreach (var movie in movies) yield return movie;
}

var one = await Download().MaxByAsync(m => m.Rating);
(one?.Name).Dump("MaxByAsync: the first winner");

// Grouping takes one pass, but holds every element meanwhile.
downloads = 0;
var all = await Download()
    .GroupBy(m => m.Rating, m => m.Name)
    .MaxByAsync(group => group.Key);
all!.ToList().Dump("The best group: all of them");
downloads.Dump("Downloads that it took");

// Try: get the same from MaxAsync and Where, and count the
// downloads.
