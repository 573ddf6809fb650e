// Filter, sort, select
//
// Most queries have this shape. Filter first, so that there
// is less to sort, and select last, while the other steps
// still see everything.

students
    .Where(s => s.Age > 18)
    .Where(s => s.StandardId > 0)  // 0 means "not assigned"
    .Select(s => s.Name)
    .Dump("Older than 18, with a standard");

students
    .OrderBy(s => s.StandardId)
    .ThenBy(s => s.Age)
    .Select(s => s.Name)
    .Dump("By standard, then by age");

// Try: join the two Where steps into one, with &&.
