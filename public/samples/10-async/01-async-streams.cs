// Elements that take time
//
// An IAsyncEnumerable<T> may have to wait for each element.
// Since .NET 10 it has the same operators, and they are just
// as lazy.

async IAsyncEnumerable<Movie> Download()
{
    foreach (var movie in movies)
    {
        await Task.Delay(250);  // as if it came over a network
        yield return movie;
    }
}

// Watch the table fill as the movies arrive.
Download()
    .Where(m => m.Rating > 4.5)
    .Select(m => m.Name)
    .Dump("Rated above 4.5");

// Try: add .Order() before Dump. A sort has to see the last
// element before it can give the first.
