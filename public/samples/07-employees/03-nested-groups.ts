// Groups inside groups
//
// A group is a sequence, so it can be grouped again. A
// composite key gives one flat list of groups; this gives a
// tree.

employees
  .where(e => e.departmentId !== null)
  .groupBy(e => e.departmentId)
  .select(department => ({
    departmentId: department.key,
    payroll: department.sum(e => e.salary),
    byGender: department.groupBy(e => e.gender, e => e.name),
  }))
  .dump('By department, then by gender');

// Try: turn the tree around, with gender outside and
// department inside.
