// An average that rounds down
//
// Dividing an int by an int gives an int: the remainder is
// dropped, with no warning. Sum and Count of ints are ints.

var ages = students.Select(s => s.Age).ToList();

// The mistake
(ages.Sum() / ages.Count).Dump("Sum() / Count");

// A double on the left comes too late: the division is done.
double average = ages.Sum() / ages.Count;
average.Dump("Stored in a double");

// Better: convert first, or let Average do it.
((double)ages.Sum() / ages.Count).Dump("Converted first");
ages.Average().Dump("Average()");

// A share suffers most, since all of it is remainder.
var over20 = ages.Count(age => age > 20);
(over20 / ages.Count * 100).Dump("Per cent over 20, wrongly");
(100.0 * over20 / ages.Count).Dump("Per cent over 20");

// Try: (double)(ages.Sum() / ages.Count). Why is it 19?
