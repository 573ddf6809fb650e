// ExceptBy
//
// ExceptBy drops the elements whose key is in a list of
// keys.

int[] onLeave = [2, 4];
employees
    .ExceptBy(onLeave, e => e.Id)
    .Select(e => e.Name)
    .Dump("Not on leave");

// Beware: it is a set operator, so it also keeps just the
// first element for each key. Mary and Anne share Bob's
// department, and are dropped.
employees
    .ExceptBy([1], e => e.DepartmentId)
    .Select(e => e.Name)
    .Dump("ExceptBy: one for each other department");

employees
    .Where(e => e.DepartmentId != 1)
    .Select(e => e.Name)
    .Dump("Where: everyone outside department 1");

// Try: find the `products` whose Id is on no line of any
// order.
