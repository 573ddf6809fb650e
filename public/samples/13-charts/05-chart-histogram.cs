// How values are spread
//
// A histogram needs only x. It divides the range into bins of one
// width, and counts the elements in each.

var die = Enumerable.Range(1, 6);

var totals =
    from first in die
    from second in die
    select first + second;

totals
    .Chart(sum => sum, type: ChartType.Histogram, xLabel: "total")
    .Dump("All throws of two dice");

// Try: add a third die. Or chart orders by o.Lines.Count.
