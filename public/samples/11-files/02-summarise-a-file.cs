// Summarise a file
//
// What a spreadsheet calls a pivot table is a GroupBy, with an
// aggregate over each group.

var sales = files.SampleSales;

sales
    .GroupBy(s => s.Store)
    .Select(g => new
    {
        Store = g.Key,
        Sales = g.Count(),
        Revenue = g.Sum(s => s.Quantity * s.UnitPrice),
    })
    .OrderByDescending(row => row.Revenue)
    .Dump("By store");

// The dates are real DateTimes.
sales
    .GroupBy(s => s.Date.Month)
    .Select(g =>
        new { Month = g.Key, Items = g.Sum(s => s.Quantity) })
    .Dump("By month");

// Try: group by s.Product, and find the best seller with MaxBy.
