// Cast and OfType
//
// Both turn a sequence of anything into a sequence of one
// type. OfType skips what does not fit; Cast insists, and
// throws. Neither converts.

object?[] lineUp = ["Queen", "Blur", 182, null, "Kent"];

lineUp
    .OfType<string>()
    .Select(name => name.ToUpper())
    .Dump("Only the text");

// Cast is lazy, so it fails only on reaching the number.
var names = lineUp.Cast<string>();
try
{
    foreach (var name in names)
        Console.WriteLine($"Cast lets through {name}");
}
catch (InvalidCastException error)
{
    error.Dump("Then it meets 182");
}

// Try: dump lineUp.OfType<int>(), and then OfType<long>().
// An int is not a long, though it would fit in one.
