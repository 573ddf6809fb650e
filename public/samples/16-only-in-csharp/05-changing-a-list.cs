// Changing a list while it is read
//
// A List notices a change during a foreach, and throws. A
// query is no way round that: it is not a copy, and reads the
// list as the loop goes.

List<int> numbers = [1, 2, 3, 4, 5, 6];

// The mistake
try
{
    foreach (var n in numbers.Where(n => n % 2 == 0))
        numbers.Remove(n);
}
catch (InvalidOperationException error)
{
    error.Dump("The loop stops in its second round");
}
numbers.Dump("Only the 2 is gone");

// Better: ToList finishes reading before anything changes.
foreach (var n in numbers.Where(n => n % 2 == 0).ToList())
    numbers.Remove(n);
numbers.Dump("The even ones are gone");

// Shorter still, a list can do it for you.
numbers.RemoveAll(n => n > 3);
numbers.Dump("After RemoveAll");

// Try: use numbers.Add(n) in the first loop. Adding is a
// change too.
