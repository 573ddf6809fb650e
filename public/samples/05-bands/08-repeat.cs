// Repeat does not copy
//
// Repeat gives one value a number of times. If that is an
// instance of a class, every element is the very same object.

Enumerable.Repeat("Encore!", 3).Dump("Three times");

var shared = Enumerable.Repeat(new Slot(), 3).ToList();
shared[0].Band = "Queen";
shared.Dump("One object, seen three times");

// Select calls its function for each element, so each is
// new.
var separate = Enumerable.Range(0, 3)
    .Select(_ => new Slot())
    .ToList();
separate[0].Band = "Queen";
separate.Dump("Three objects");

class Slot
{
    public string Band { get; set; } = "To come";
}

// Try: above the class, dump `shared[0] == shared[1]`, and
// the same for `separate`.
