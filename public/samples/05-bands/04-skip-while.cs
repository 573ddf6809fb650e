// SkipWhile and TakeWhile
//
// These split a sequence at the first element that fails a
// test. Unlike Where, they never ask again after that.

bool IsShort(string name) => name.Length < 10;

bands.TakeWhile(IsShort).Dump("Up to the first long name");

// Megadeth is short, but by then the skipping is over.
bands
    .SkipWhile(IsShort)
    .Take(4)
    .Dump("From the first long name on");

bands.Count(IsShort).Dump("Short names in all");

// Try: sort by Length first. Now TakeWhile finds all the
// short names.
