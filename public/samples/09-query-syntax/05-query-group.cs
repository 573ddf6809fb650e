// group … by, and into
//
// `group` ends a query, as `select` does. To go on with the groups,
// name them with `into`. After it, only that name is in scope.

var byAge = from s in students
            group s.Name by s.Age;

byAge.Dump("Names by age");

var shared = from s in students
             group s by s.Age into g
             where g.Count() > 1
             orderby g.Key descending
             select new { Age = g.Key, Count = g.Count() };

shared.Dump("Ages that students share");

// Try: in the first query, group by new { s.Age, s.StandardId }.
// Anonymous objects with equal members are one key.
