// Aggregate, step by step
//
// Aggregate carries a value along the sequence. It starts
// as the seed; for each element, your function makes the
// next value from the one so far. The last value is the
// result.

movies
    .Aggregate(0, (letters, m) =>
    {
        var length = m.Name.Length;
        Console.WriteLine($"{letters} + {length} for {m.Name}");
        return letters + length;
    })
    .Dump("The length of all names");

// Without a seed, it starts from the first element.
movies
    .Take(3)
    .Select(m => m.Name)
    .Aggregate((line, name) => $"{line} > {name}")
    .Dump("A triple bill");

// Try: find the longest name, by keeping the longer of two
// each time.
