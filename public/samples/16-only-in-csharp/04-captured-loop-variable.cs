// The captured for variable
//
// A lambda holds on to a variable, not to its value. A for
// loop has one variable for all its rounds, and a query runs
// later, when the loop has left it at its last value.

int[] numbers = [1, 2, 3, 4, 5];

// The mistake: when the query runs, i is 4 in all three tests.
IEnumerable<int> wrong = numbers;
for (var i = 1; i <= 3; i++)
    wrong = wrong.Where(n => n != i);
wrong.Dump("Meant to drop 1, 2 and 3");

// Better: a variable inside the body is new in each round.
IEnumerable<int> right = numbers;
for (var i = 1; i <= 3; i++)
{
    var dropped = i;
    right = right.Where(n => n != dropped);
}
right.Dump("With a copy for each round");

// So is the variable of a foreach.
IEnumerable<int> alsoRight = numbers;
foreach (var i in Enumerable.Range(1, 3))
    alsoRight = alsoRight.Where(n => n != i);
alsoRight.Dump("With foreach");

// Try: add .ToList() after the first Where, so that it runs
// while i still has the right value.
