// Numbering with Index
//
// Index (.NET 9) pairs each element with its position, from
// 0. It saves keeping a counter beside a loop.

var ranking = movies.OrderByDescending(m => m.Rating).Take(3);

foreach (var (index, movie) in ranking.Index())
    Console.WriteLine($"{index + 1}. {movie.Name}");

// It numbers what reaches it, so its place in the chain
// matters. Each pair is a tuple of Index and Item.
movies
    .Index()
    .Where(pair => pair.Item.Rating == 5)
    .Select(pair => pair.Index)
    .Dump("Where the fives stand in the list");

// Try: filter before Index(), and compare the positions.
