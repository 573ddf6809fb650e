// SelectMany against Select
//
// When each element holds a list, Select gives a sequence
// of lists. SelectMany pours them all into one sequence.

var two = students.Where(s => s.Age == 18).ToList();

two.Select(s => s.Subjects).Dump("Select: a list for each student");

two.SelectMany(s => s.Subjects).Dump("SelectMany: one flat list");

// A second function sees each item with the element that it
// came from.
two
    .SelectMany(
        s => s.Subjects,
        (s, subject) => $"{s.Name}: {subject}")
    .Dump("Who takes what");

orders
    .SelectMany(o => o.Lines)
    .Sum(line => line.Quantity * line.UnitPrice)
    .Dump("All that the shop has sold");

// Try: use all the students. Ron has no subjects: where
// does he show?
