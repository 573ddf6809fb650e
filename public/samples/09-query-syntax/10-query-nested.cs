// A query inside a query
//
// A query is an expression, so it can stand in a clause of another,
// where it sees the outer variables. It runs for each outer element.

var classmates =
    from s in students
    where s.Age > 18
    select new
    {
        s.Name,
        Classmates = from other in students
                     where other.StandardId == s.StandardId
                     where other != s
                     select other.Name,
    };

classmates.Dump("Classmates of those over 18");

// Try: put the inner query in parentheses and add .Count().
