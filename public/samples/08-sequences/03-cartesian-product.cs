// Every combination
//
// Pairing each element with each of another sequence gives
// their Cartesian product, which SQL calls a cross join.

var rows = Enumerable.Range(1, 10).ToList();
var shelves = "ABCDE";
var boxes = Enumerable.Range(1, 10).ToList();

var places = rows
    .SelectMany(_ => shelves, (row, shelf) => $"{row}{shelf}")
    .SelectMany(_ => boxes, (shelf, box) => $"{shelf}-{box}")
    .ToList();

places.Count.Dump("10 × 5 × 10");
places.Take(8..12).Dump("A few of them");

// A join does it too, if every key is the same: all match
// all.
rows
    .Join(shelves, _ => 1, _ => 1, (row, shelf) => $"{row}{shelf}")
    .Join(boxes, _ => 1, _ => 1, (shelf, box) => $"{shelf}-{box}")
    .SequenceEqual(places)
    .Dump("The same, by joining on a constant");

// Try: make a deck of cards from four suits and thirteen
// ranks.
