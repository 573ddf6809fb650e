// group … by, and into
//
// `group` ends a query, as `select` does. To go on with the groups,
// name them with `into`. After it, only that name is in scope.

const byAge = from s in students
              group s.name by s.age;

byAge.dump('Names by age');

const shared = from s in students
               group s by s.age into g
               where g.count() > 1
               orderby g.key descending
               select { age: g.key, count: g.count() };

shared.dump('Ages that students share');

// Try: group by { s.age, s.standardId }. Objects with equal
// members are one key, like anonymous types in C#.
