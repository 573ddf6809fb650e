// Union, Intersect, Except
//
// The set operators combine two sequences, and never give
// the same element twice.

IEnumerable<string> Taking(string subject) =>
    students
        .Where(s => s.Subjects.Contains(subject))
        .Select(s => s.Name);

var maths = Taking("Maths").ToList();  // John, Bill
var art = Taking("Art").ToList();      // Bill, Ram

maths.Union(art).Dump("Union: in either");
maths.Intersect(art).Dump("Intersect: in both");
maths.Except(art).Dump("Except: in the first alone");

// Concat is not a set operator: it keeps everything.
maths.Concat(art).Dump("Concat: Bill twice");

// Try: art.Except(maths). Which of the three give the same
// names when you swap the two sides?
