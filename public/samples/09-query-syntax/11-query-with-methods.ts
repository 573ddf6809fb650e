// Queries and methods together
//
// Most operators have no keyword. Give the query a name, or put it
// in parentheses, and call them on it.

const maths = from s in students
              where s.subjects.contains('Maths')
              select s.name;
const art = from s in students
            where s.subjects.contains('Art')
            select s.name;

maths.union(art).dump('Maths or Art');
maths.intersect(art).dump('Both');
maths.except(art).dump('Maths without Art');
maths.sequenceEqual(art).dump('The same students?');

// Each line above runs both queries again. toList() would keep them.

(from s in students select s.age)
  .all(age => age >= 18)
  .dump('All adults?');

// Try: remove the parentheses. The calls then belong to s.age, the
// expression of the select clause.
