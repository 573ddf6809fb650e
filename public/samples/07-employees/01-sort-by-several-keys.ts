// Sort by several keys
//
// Each key has its own direction, and a later key only
// decides between elements that the earlier ones left tied.

employees
  .take(3)
  .orderBy(e => e.salary)
  .thenByDescending(e => e.age)
  .select(e => e.name)
  .dump('The first three, sorted');

// The order of the steps matters too. This is another
// question.
employees
  .orderBy(e => e.salary)
  .thenByDescending(e => e.age)
  .take(3)
  .select(e => e.name)
  .dump('Sorted, then the first three');

// Try: sort by departmentId. Paul's is null, and null comes
// first.
