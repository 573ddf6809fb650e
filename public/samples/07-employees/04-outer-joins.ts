// Left, right and full joins
//
// Paul has no department, and Payroll has no employees. The
// joins differ only in which of these two they keep.

const key = (e: Employee) => e.departmentId;
const id = (d: Department) => d.id;
const pair = (e?: Employee, d?: Department) =>
  `${e?.name ?? '(nobody)'}: ${d?.name ?? '(none)'}`;

const staff = employees.where(e => e.gender === 'Male').toList();

staff.join(departments, key, id, pair).dump('join: neither');

// These two came with .NET 10. rightJoin follows the
// second's order.
staff.leftJoin(departments, key, id, pair).dump('leftJoin: Paul');
staff
  .rightJoin(departments, key, id, pair)
  .dump('rightJoin: Payroll');

// This one is from .NET 11.
staff.fullJoin(departments, key, id, pair).dump('fullJoin: both');

// Try: leave out `pair`, to get [employee, department]
// tuples.
