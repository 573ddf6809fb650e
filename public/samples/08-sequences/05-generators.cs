// Iterators
//
// A method with `yield return` makes a sequence by ordinary
// code. It pauses at each yield until the next element is
// wanted.

IEnumerable<int> Fibonacci()
{
    Console.WriteLine("Starting");
    try
    {
        for (var (a, b) = (0, 1); ; (a, b) = (b, a + b))
            yield return a;
    }
    finally
    {
        Console.WriteLine("Closed");  // when the reader stops
    }
}

// The call runs none of the body. Each use starts it afresh.
var numbers = Fibonacci();
Console.WriteLine("Nothing has run yet");

numbers.Take(8).Dump("The first eight");
numbers.First(n => n > 1000).Dump("The first above 1,000");

// Try: take 50. The last ones no longer fit in an int, so
// change it to long, and 0 and 1 to 0L and 1L.
