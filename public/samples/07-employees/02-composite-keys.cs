// A key of several parts
//
// To group by two things at once, make the key an anonymous
// object. Two of those are equal when all their parts are.
// Tuples and records would do as well.

employees
    .GroupBy(e => new { e.DepartmentId, e.Gender }, e => e.Name)
    .Dump("By department and gender");

// Such keys work wherever keys are matched: in joins,
// DistinctBy, CountBy, ToDictionary and the rest.
orders
    .CountBy(o => (o.Date.Year, Shipped: o.ShippedDate != null))
    .Where(pair => !pair.Key.Shipped)
    .Select(pair => $"{pair.Key.Year}: {pair.Value}")
    .Dump("Orders not shipped");

// Try: add `Senior = e.Age >= 40` to the first key.
