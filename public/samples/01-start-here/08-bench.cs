// Which is faster?
//
// One timing is mostly noise, so time several calls and take
// the middle one. A query does no work until it is read, so
// each function ends with an operator that gives a value.

using System.Diagnostics;

int ByScanning() =>
    customers.Count(c => orders.Any(o => o.CustomerId == c.Id));

int WithSet()
{
    var buyers = orders.Select(o => o.CustomerId).ToHashSet();
    return customers.Count(c => buyers.Contains(c.Id));
}

double Time(Func<int> query)
{
    var watch = Stopwatch.StartNew();
    query();
    return Math.Round(watch.Elapsed.TotalMilliseconds, 2);
}

double Median(Func<int> query) =>
    Enumerable.Repeat(query, 9).Select(Time).Order().ElementAt(4);

// Speed only matters once the answers agree.
new[] { ByScanning(), WithSet() }.Dump("Customers who have ordered");

new { ByScanning = Median(ByScanning), WithSet = Median(WithSet) }
    .Dump("Milliseconds for one call");

// The times are this browser's. On .NET, use BenchmarkDotNet.

// Try: add a third way, with Select, Distinct and Count on
// `orders`.
