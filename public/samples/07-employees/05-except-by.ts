// exceptBy
//
// exceptBy drops the elements whose key is in a list of
// keys.

const onLeave = [2, 4];
employees
  .exceptBy(onLeave, e => e.id)
  .select(e => e.name)
  .dump('Not on leave');

// Beware: it is a set operator, so it also keeps just the
// first element for each key. Mary and Anne share Bob's
// department, and are dropped.
employees
  .exceptBy([1], e => e.departmentId)
  .select(e => e.name)
  .dump('exceptBy: one for each other department');

employees
  .where(e => e.departmentId !== 1)
  .select(e => e.name)
  .dump('where: everyone outside department 1');

// Try: find the `products` whose id is on no line of any
// order.
