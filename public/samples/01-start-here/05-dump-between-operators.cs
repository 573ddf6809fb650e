// Dump between operators
//
// Dump returns what it was given, so it can stand anywhere
// in a chain. When a result surprises you, dump after each
// step, and find the first one that is not what you meant.

Enumerable.Range(1, 6)
    .Dump("1. The numbers")
    .Where(n => n % 2 == 0)
    .Dump("2. The even ones")
    .Select(n => n * n)
    .Dump("3. Squared")
    .Sum()
    .Dump("4. Added up");

// Each Dump runs the steps above it anew, as LINQPad's does.

// Try: add .OrderDescending() after Select, and dump that
// too.
