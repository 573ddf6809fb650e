// How many? Count
//
// Count gives the number of elements, or of those that pass
// a test.

bands.Count.Dump("Bands");

bands
    .Count(name => name.Length >= 5)
    .Dump("With a name of five letters or more");

// A list knows its size, which is the property Count. A
// query has only the method Count(), and runs to be counted.
var withSpace = bands.Where(name => name.Contains(' '));
withSpace.Count().Dump("With more than one word");

// Try: count the letter 'e' in "Deep Purple". A string is a
// sequence of chars.
