// Lines and series
//
// series splits the elements into lines, each with its colour.
// Here each element is a count with a key of two parts.

var byMonth = orders.CountBy(o => new { o.Date.Year, o.Date.Month });

byMonth
    .Chart(
        x: pair => pair.Key.Month,
        y: pair => pair.Value,
        type: ChartType.Line,
        series: pair => pair.Key.Year,
        yLabel: "orders")
    .Dump("Orders in each month");

// Try: point at a line. Then change the type to ChartType.Bar.
