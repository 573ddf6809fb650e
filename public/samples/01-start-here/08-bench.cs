// Which is faster?
//
// One timing is mostly noise. Bench warms each function up,
// calls it many times, and compares the medians. A query
// does no work until it is read, so each function ends with
// an operator that gives a value.

int ByScanning() =>
    customers.Count(c => orders.Any(o => o.CustomerId == c.Id));

int WithSet()
{
    var buyers = orders.Select(o => o.CustomerId).ToHashSet();
    return customers.Count(c => buyers.Contains(c.Id));
}

// Speed only matters once the answers agree.
new[] { ByScanning(), WithSet() }.Dump("Customers who have ordered");

Bench("Time for one call",
    ("ByScanning", () => ByScanning()),
    ("WithSet", () => WithSet()));

// Try: add a third way, with Select, Distinct and Count on
// `orders`.
