// SequenceEqual
//
// Two lists with the same contents are still two lists.
// SequenceEqual compares their elements, one pair at a
// time, so order matters.

var johns = students.First().Subjects;
List<string> copy = ["Maths", "Physics"];
List<string> turned = ["Physics", "Maths"];

(johns == copy).Dump("The same list?");
johns.SequenceEqual(copy).Dump("The same elements?");
johns.SequenceEqual(turned).Dump("In another order?");

// To ignore the order, sort both.
johns.Order().SequenceEqual(turned.Order()).Dump("Once sorted?");

// Try: write "MATHS" in the copy. Then pass a second
// argument, StringComparer.OrdinalIgnoreCase.
