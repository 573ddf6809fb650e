// Empty cells are null
//
// A column with gaps has a nullable type, here decimal?. Average,
// Sum, Min and Max pass over the nulls.

var sales = files.SampleSales;

sales.Count(s => s.Discount == null).Dump("Cells left empty");

// Arithmetic on null gives null.
var percents = sales.Select(s => (int?)(s.Discount * 100)).ToList();

percents.Average().Dump("Average of the cells with a value");

// Null is not zero. If a gap means "no discount", say so with ??.
percents.Average(p => p ?? 0).Dump("Average of all sales");

// Try: count with `!(s.Discount > 0)` instead. Which row does
// that add?
