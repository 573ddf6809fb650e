// Errors from several threads
//
// Several threads can fail at once, so a parallel query throws an
// AggregateException that holds what each threw. A catch for
// FormatException alone would miss it.

string[] ages = ["ten", "31", "58", "4"];

try
{
    ages.AsParallel().Select(ParseAge).ToArray();
}
catch (AggregateException error)
{
    error.Dump("What the threads threw");

    // Handle throws again whatever the predicate does not accept.
    error.Handle(e => e is FormatException);
    Console.WriteLine("Every error was one that we expected.");
}

int ParseAge(string text) =>
    int.TryParse(text, out var age)
        ? age
        : throw new FormatException($"Not a number: {text}");

// Try: accept only OverflowException, and see what is thrown again.
