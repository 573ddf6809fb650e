// Dates along the axis
//
// When x gives dates, the axis is a calendar. Select can also give
// the index, so counting the orders so far takes no running total.

orders
    .OrderBy(o => o.Date)
    .Take(100)
    .Select((o, index) => new { o.Date, Count = index + 1 })
    .Chart(p => p.Date, p => p.Count, ChartType.Area,
        yLabel: "orders so far")
    .Dump("The first hundred orders");

// Try: remove Take(100) to see all three years.
