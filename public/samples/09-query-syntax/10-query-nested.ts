// A query inside a query
//
// A query is an expression, so it can stand in a clause of another,
// where it sees the outer variables. It runs for each outer element.

const classmates =
  from s in students
  where s.age > 18
  select {
    s.name,
    classmates: from other in students
                where other.standardId === s.standardId
                where other !== s
                select other.name,
  };

classmates.dump('Classmates of those over 18');

// Try: put the inner query in parentheses and add .count().
