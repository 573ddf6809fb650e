// join … on … equals
//
// A join pairs elements whose keys are equal. The key of the outer
// sequence stands left of `equals`, that of the joined one right.
// Ron has no standard, so he is in no pair.

var pairs = from s in students
            join t in standards on s.StandardId equals t.Id
            let label = $"{s.Name} ({t.Name})"
            orderby t.Name, s.Age descending
            select new { Label = label, s.Age };

pairs.Dump("Students with their standards");

// Try: swap the two keys, or write == for `equals`. Neither
// compiles, and the error says why.
