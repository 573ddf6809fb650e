// Left, right and full joins
//
// Paul has no department, and Payroll has no employees. The
// joins differ only in which of these two they keep.

// Both keys must have one type, which here is int?.
int? Key(Employee e) => e.DepartmentId;
int? Id(Department d) => d.Id;
string Pair(Employee? e, Department? d) =>
    $"{e?.Name ?? "(nobody)"}: {d?.Name ?? "(none)"}";

var staff = employees.Where(e => e.Gender == "Male").ToList();

staff.Join(departments, Key, Id, Pair).Dump("Join: neither");

// These two came with .NET 10. RightJoin follows the
// second's order.
var left = staff.LeftJoin(departments, Key, Id, Pair).ToList();
left.Dump("LeftJoin: Paul");
staff
    .RightJoin(departments, Key, Id, Pair)
    .Dump("RightJoin: Payroll");

// .NET 10 has no full join. Add to a left join what it missed.
var unstaffed = departments.ExceptBy(staff.Select(Key), Id);
left.Concat(unstaffed.Select(d => Pair(null, d)))
    .Dump("A full join: both");

// Try: use all the `employees` as the staff.
