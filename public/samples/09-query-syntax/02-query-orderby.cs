// orderby
//
// Keys are separated by commas, and a later key only settles the
// ties of an earlier one. Each is `ascending` unless it says
// `descending`.

var byStandard = from s in students
                 orderby s.StandardId, s.Age
                 select new { s.Name, s.StandardId, s.Age };

byStandard.Dump("By standard, then by age");

var oldestFirst = from s in students
                  orderby s.Age descending, s.Name ascending
                  select s.Name;

oldestFirst.Dump("Oldest first, then by name");

// Try: replace a comma with a second `orderby`. That sorts afresh,
// so the last key counts the most.
