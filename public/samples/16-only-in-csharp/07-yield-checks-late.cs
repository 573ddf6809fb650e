// A careful operator with yield
//
// None of a method with `yield return` runs until its result
// is read, and that includes the checks of its arguments.
// LINQ's own operators check at the call, and put only the
// loop in an iterator.

bands.Every(10).Dump("Every tenth band");

try
{
    var query = bands.Every(0);  // nothing reads it
    Console.WriteLine("The mistake went unnoticed");
}
catch (ArgumentOutOfRangeException error)
{
    error.ParamName.Dump("Refused at the call");
}

static class MyOperators
{
    // <T> lets it work on a sequence of anything.
    public static IEnumerable<T> Every<T>(
        this IEnumerable<T> source, int step)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(step);
        return Iterate();

        IEnumerable<T> Iterate()
        {
            var index = 0;
            foreach (var element in source)
                if (index++ % step == 0) yield return element;
        }
    }
}

// Try: move the check into Iterate.
