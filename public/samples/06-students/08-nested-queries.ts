// A query inside a query
//
// A lambda can hold a whole query, and that query can use
// the outer element. It runs anew for each one.

students
  .select(s => ({
    name: s.name,
    sharesWith: students
      .where(other => other.id !== s.id)
      .where(other => other.subjects.intersect(s.subjects).any())
      .select(other => other.name),
  }))
  .dump('Who shares a subject with whom');

// An inner query that ignores the outer element would give
// the same answer each time. Work it out once, beforehand.
const averageAge = students.average(s => s.age);
students
  .where(s => s.age > averageAge)
  .select(s => s.name)
  .dump('Older than the average');

// Try: for each student, list those of the same age.
