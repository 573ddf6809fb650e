// select … into
//
// `into` starts a new query on the results of the one before. Unlike
// `let`, it leaves the earlier variables behind.

var initials = from s in students
               select s.Name[0] into initial
               where initial != 'B'
               orderby initial
               select $"{initial}.";

initials.Dump("Initials, except B");

// Try: use s.Name after `into`, and read the error. Then mend it
// by turning `select … into` into a `let`.
