// Break ties with thenBy
//
// thenBy breaks the ties that the sort before it left. A
// second orderBy sorts everything anew, so its key becomes
// the main one.

const some = bands.where(name => name.length <= 5).toList();

some
  .orderBy(name => name.length)
  .thenBy(name => name)
  .dump('By length, then by name');

const byLength = some.orderBy(name => name.length).toList();
byLength
  .orderBy(name => name)
  .dump('Sorted again: the lengths are mixed');

// Sorting is stable: ties stay in the order that they came
// in.
byLength.dump('By length alone');

// Try: use thenByDescending in the first query.
