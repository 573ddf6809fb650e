// Side by side with Zip
//
// Zip walks two or three sequences in step, and puts
// together the elements at each position. It ends with the
// shortest sequence.

var best = movies
    .OrderByDescending(m => m.Rating)
    .Select(m => m.Name)
    .ToList();
string[] medals = ["Gold", "Silver", "Bronze"];
int[] prizes = [500, 200, 100, 50];

medals
    .Zip(best, (medal, name) => $"{medal}: {name}")
    .Dump("Two, put together by a function");

// With no function you get tuples, whose parts are named
// First, Second and Third.
medals.Zip(best, prizes).Dump("Three, as tuples");

// Try: add a fourth medal, and then a fifth.
