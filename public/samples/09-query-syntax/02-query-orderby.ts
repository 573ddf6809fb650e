// orderby
//
// Keys are separated by commas, and a later key only settles the
// ties of an earlier one. Each is `ascending` unless it says
// `descending`.

const byStandard = from s in students
                   orderby s.standardId, s.age
                   select { s.name, s.standardId, s.age };

byStandard.dump('By standard, then by age');

const oldestFirst = from s in students
                    orderby s.age descending, s.name ascending
                    select s.name;

oldestFirst.dump('Oldest first, then by name');

// Try: replace a comma with a second `orderby`. That sorts afresh,
// so the last key counts the most.
