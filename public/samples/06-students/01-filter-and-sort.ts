// Filter, sort, select
//
// Most queries have this shape. Filter first, so that there
// is less to sort, and select last, while the other steps
// still see everything.

students
  .where(s => s.age > 18)
  .where(s => s.standardId > 0)  // 0 means "not assigned"
  .select(s => s.name)
  .dump('Older than 18, with a standard');

students
  .orderBy(s => s.standardId)
  .thenBy(s => s.age)
  .select(s => s.name)
  .dump('By standard, then by age');

// Try: join the two where steps into one, with &&.
