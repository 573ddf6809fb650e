// Empty cells are null
//
// A column with gaps has the type number | null, like double? in
// C#. As in .NET, average, sum, min and max pass over the nulls.

const sales = files.sampleSales;

sales.count(s => s.discount === null).dump('Cells left empty');

const percents = sales.select(s =>
  s.discount === null ? null : Math.round(s.discount * 100),
).toList();

percents.average().dump('Average of the cells with a value');

// Null is not zero. If a gap means "no discount", say so with ??.
percents.average(p => p ?? 0).dump('Average of all sales');

// Try: count with `!s.discount` instead. Which row does that add?
