// Queries and methods together
//
// Most operators have no keyword. Give the query a name, or put it
// in parentheses, and call them on it.

var maths = from s in students
            where s.Subjects.Contains("Maths")
            select s.Name;
var art = from s in students
          where s.Subjects.Contains("Art")
          select s.Name;

maths.Union(art).Dump("Maths or Art");
maths.Intersect(art).Dump("Both");
maths.Except(art).Dump("Maths without Art");
maths.SequenceEqual(art).Dump("The same students?");

// Each line above runs both queries again. ToList() would keep them.

(from s in students select s.Age)
    .All(age => age >= 18)
    .Dump("All adults?");

// Try: remove the parentheses. The calls then belong to s.Age, the
// expression of the select clause.
