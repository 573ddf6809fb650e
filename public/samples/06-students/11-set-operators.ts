// union, intersect, except
//
// The set operators combine two sequences, and never give
// the same element twice.

const taking = (subject: string) =>
  students
    .where(s => s.subjects.contains(subject))
    .select(s => s.name);

const maths = taking('Maths').toList();  // John, Bill
const art = taking('Art').toList();      // Bill, Ram

maths.union(art).dump('union: in either');
maths.intersect(art).dump('intersect: in both');
maths.except(art).dump('except: in the first alone');

// concat is not a set operator: it keeps everything.
from(maths).concat(art).dump('concat: Bill twice');

// Try: art.except(maths). Which of the three give the same
// names when you swap the two sides?
