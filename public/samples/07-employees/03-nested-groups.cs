// Groups inside groups
//
// A group is a sequence, so it can be grouped again. A
// composite key gives one flat list of groups; this gives a
// tree.

employees
    .Where(e => e.DepartmentId != null)
    .GroupBy(e => e.DepartmentId)
    .Select(department => new
    {
        DepartmentId = department.Key,
        Payroll = department.Sum(e => e.Salary),
        ByGender = department.GroupBy(e => e.Gender, e => e.Name),
    })
    .Dump("By department, then by gender");

// Try: turn the tree around, with gender outside and
// department inside.
