// Sort by several keys
//
// Each key has its own direction, and a later key only
// decides between elements that the earlier ones left tied.

employees
    .Take(3)
    .OrderBy(e => e.Salary)
    .ThenByDescending(e => e.Age)
    .Select(e => e.Name)
    .Dump("The first three, sorted");

// The order of the steps matters too. This is another
// question.
employees
    .OrderBy(e => e.Salary)
    .ThenByDescending(e => e.Age)
    .Take(3)
    .Select(e => e.Name)
    .Dump("Sorted, then the first three");

// Try: sort by DepartmentId. Paul's is null, and null comes
// first.
