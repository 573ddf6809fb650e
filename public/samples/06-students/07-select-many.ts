// selectMany against select
//
// When each element holds a list, select gives a sequence
// of lists. selectMany pours them all into one sequence.

const two = students.where(s => s.age === 18).toList();

two.select(s => s.subjects).dump('select: a list for each student');

two.selectMany(s => s.subjects).dump('selectMany: one flat list');

// A second function sees each item with the element that it
// came from.
two
  .selectMany(
    s => s.subjects,
    (s, subject) => `${s.name}: ${subject}`,
  )
  .dump('Who takes what');

orders
  .selectMany(o => o.lines)
  .sum(line => line.quantity * line.unitPrice)
  .dump('All that the shop has sold');

// Try: use all the students. Ron has no subjects: where
// does he show?
